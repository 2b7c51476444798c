package org.centralpath.cli.options;

import java.io.IOException;
import java.net.URL;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.centralpath.cli.results.CommandFiles;
import picocli.CommandLine.Option;

/** Makes the services in a researcher's own jars, or folders of classes, visible to the solver. */
public final class Plugins {
    @Option(
            names = "--plugins",
            paramLabel = "JAR|FOLDER",
            split = ",",
            description = "Load methods, backends and their pieces from these jars or folders of classes.")
    private List<Path> places = new ArrayList<>();

    private boolean isInstalled;

    public void install() throws IOException {
        if (isInstalled || places.isEmpty()) {
            return;
        }
        var urls = new ArrayList<URL>();
        for (Path place : places) {
            if (!Files.exists(place)) {
                throw new NoSuchFileException(place.toString());
            }
            if (!Files.isDirectory(place)) {
                requireJar(place);
            }
            urls.add(place.toUri().toURL());
        }
        var loader = new PluginLoader(urls);
        for (Path place : places) {
            if (Files.isDirectory(place)) {
                loader.discoverIn(place);
            }
        }
        Thread.currentThread().setContextClassLoader(loader);
        isInstalled = true;
    }

    /** The classes and the lists of services in a folder are inputs too. Results may lie beside them. */
    public void addTo(CommandFiles files) throws IOException {
        var loaded = new ArrayList<Path>();
        var collector = new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().endsWith(".class")
                        || file.resolveSibling("").endsWith(PluginLoader.SERVICES)) {
                    loaded.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        };
        for (Path place : places) {
            if (Files.isDirectory(place)) {
                Files.walkFileTree(place.toRealPath(), collector);
            }
        }
        files.reads("--plugins", loaded);
    }

    private static void requireJar(Path jar) throws IOException {
        try {
            new JarFile(jar.toFile()).close();
        } catch (IOException e) {
            throw new IOException(jar + ": this is not a jar", e);
        }
    }
}
