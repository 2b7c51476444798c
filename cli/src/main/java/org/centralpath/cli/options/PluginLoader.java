package org.centralpath.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Preconditioner;

/**
 * Loads plug-ins. For a folder straight from {@code javac}, it makes up the lists of services that a jar would have.
 */
final class PluginLoader extends URLClassLoader {
    static final String SERVICES = "META-INF/services";
    private static final List<Class<?>> KINDS =
            List.of(InteriorMethod.class, KktBackend.class, Ordering.class, DenseKernel.class, Preconditioner.class);

    /** The lines of each list, by its resource's name. */
    private final Map<String, String> discovered = new HashMap<>();

    PluginLoader(List<URL> places) {
        super(places.toArray(URL[]::new), PluginLoader.class.getClassLoader());
    }

    /**
     * Takes every public class of a service's kind that can be made with no argument, unless the folder has its own
     * lists.
     */
    void discoverIn(Path folder) throws IOException {
        if (Files.isDirectory(folder.resolve(SERVICES))) {
            return;
        }
        boolean found = false;
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each -> each.toString().matches(".*(?<!-info)\\.class"))
                    .sorted()
                    .toList()) {
                Class<?> type = classOf(folder, file);
                for (Class<?> kind : KINDS) {
                    if (kind.isAssignableFrom(type) && canBeMade(type)) {
                        discovered.merge(SERVICES + "/" + kind.getName(), type.getName() + "\n", String::concat);
                        found = true;
                    }
                }
            }
        }
        if (!found) {
            throw new IOException(folder
                    + ": there is no compiled public class here that is a method, a backend or a piece of one,"
                    + " and has a public constructor without arguments");
        }
    }

    private Class<?> classOf(Path folder, Path file) throws IOException {
        String name = folder.relativize(file)
                .toString()
                .replace(folder.getFileSystem().getSeparator(), ".")
                .replaceFirst("\\.class$", "");
        try {
            return loadClass(name);
        } catch (ClassNotFoundException | LinkageError e) {
            throw new IOException(
                    file + ": cannot be loaded as " + name + "; name the folder that was given to javac -d (" + e + ")",
                    e);
        }
    }

    private static boolean canBeMade(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !Modifier.isAbstract(type.getModifiers())
                && Stream.of(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        List<URL> all = Collections.list(super.findResources(name));
        String lines = discovered.get(name);
        if (lines != null) {
            all.add(new URL(null, "plugins:" + name, new Text(lines)));
        }
        return Collections.enumeration(all);
    }

    /** Answers every URL with the same text. */
    private static final class Text extends URLStreamHandler {
        private final String text;

        Text(String text) {
            this.text = text;
        }

        @Override
        protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() {
                    return new ByteArrayInputStream(text.getBytes(UTF_8));
                }
            };
        }
    }
}
