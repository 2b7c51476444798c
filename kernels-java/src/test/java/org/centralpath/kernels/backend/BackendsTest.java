package org.centralpath.kernels.backend;

import org.centralpath.spi.KktBackend;
import org.centralpath.testkit.KktBackendContract;

import org.junit.jupiter.api.Nested;

class BackendsTest {
    @Nested
    class Auto extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new AutoBackend();
        }
    }

    @Nested
    class Cholesky extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new CholeskyBackend();
        }
    }

    @Nested
    class Ldl extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new LdlBackend();
        }
    }
}
