package org.centralpath.blas;

import static org.assertj.core.api.Assertions.assertThat;

import org.centralpath.spi.KktBackend;
import org.centralpath.testkit.KktBackendContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class DenseWindowBackendTest {
    @Nested
    class OnNetlib extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new DenseWindowBackend("netlib");
        }
    }

    @Nested
    class OnJblas extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new DenseWindowBackend("jblas");
        }
    }

    @Test
    void saysWhyItCannotRun() {
        assertThat(new DenseWindowBackend("atlas").whyUnavailable())
                .get()
                .asString()
                .contains("atlas");
    }
}
