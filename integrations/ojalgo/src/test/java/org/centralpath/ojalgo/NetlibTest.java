package org.centralpath.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.centralpath.testkit.internal.PublicModels;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.Result;

/** Netlib through ojAlgo's reader and model. {@code -Dcentralpath.netlib=all} adds the larger models. */
class NetlibTest {
    private static final int MOST_NONZEROS =
            "all".equals(System.getProperty("centralpath.netlib")) ? Integer.MAX_VALUE : 3_000;

    @AfterEach
    void unregister() {
        ExpressionsBasedModel.clearIntegrations();
        ExpressionsBasedModel.resetPresolvers();
    }

    @Test
    void everyModelIsSolvedRight() throws IOException {
        CentralpathIntegration.register();
        var wrong = new ArrayList<String>();
        int count = 0;
        for (List<String> reference : PublicModels.table("netlib", "reference.csv")) {
            if (Integer.parseInt(reference.get(3)) <= MOST_NONZEROS) {
                double optimum = Double.parseDouble(reference.get(5));
                Result result = read(reference.get(0)).minimise();
                if (!result.getState().isOptimal()
                        || Math.abs(result.getValue() - optimum) > 1e-8 * (1 + Math.abs(optimum))) {
                    wrong.add(
                            reference.get(0) + ": " + result.getState() + " " + result.getValue() + ", not " + optimum);
                }
                count++;
            }
        }
        assertThat(count).isGreaterThan(20);
        assertThat(wrong).isEmpty();
    }

    private static ExpressionsBasedModel read(String name) throws IOException {
        try (InputStream file = new GZIPInputStream(Files.newInputStream(PublicModels.file("netlib", name)))) {
            return ExpressionsBasedModel.parse(file, ExpressionsBasedModel.FileFormat.MPS);
        }
    }
}
