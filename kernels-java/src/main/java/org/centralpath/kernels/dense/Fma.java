package org.centralpath.kernels.dense;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** The fused multiply-add where the processor has one; elsewhere {@link Math#fma} is a thousand times slower. */
final class Fma {
    static final boolean IN_HARDWARE = detect();

    private Fma() {}

    static double of(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    private static boolean detect() {
        try {
            var vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null && Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | SecurityException | LinkageError cannotAsk) {
            return false;
        }
    }
}
