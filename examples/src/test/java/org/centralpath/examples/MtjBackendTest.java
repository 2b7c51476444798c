package org.centralpath.examples;

import org.centralpath.spi.KktBackend;
import org.centralpath.testkit.KktBackendContract;

class MtjBackendTest extends KktBackendContract {
    @Override
    protected KktBackend backend() {
        return new MtjBackend();
    }
}
