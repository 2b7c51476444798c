package org.centralpath.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.formats.text.Archive;
import org.centralpath.formats.text.Content;
import org.centralpath.formats.text.ReadLimits;
import org.centralpath.formats.text.Refusal;
import org.centralpath.formats.text.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Finds the one model in an archive. A file that is named like a model must be one. Any other file is a model if it
 * reads as one, and is otherwise passed over with a warning, as a README is. An .nl file counts only where there is no
 * other model, since it is often a second form of that one.
 */
final class ModelArchive {
    private static final Pattern MODEL_NAME = Pattern.compile("(?is).*\\.(mps|lp)(\\.\\w+)?");

    private static final Pattern NL_NAME = Pattern.compile("(?is).*\\.nl(\\.\\w+)?");

    /** Reads one file of the archive. */
    interface MemberReader {
        Model read(Content member, String name, Consumer<String> warnings) throws IOException;
    }

    private final String source;
    private final Archive archive;
    private final Warnings ignored;
    private final List<String> otherNames = new ArrayList<>();
    private @Nullable Refusal lastRefusal;
    private final List<String> nlNames = new ArrayList<>();
    private final List<String> nlWarnings = new ArrayList<>();
    private @Nullable Model nlModel;
    private @Nullable Refusal nlRefusal;

    ModelArchive(Content content, ReadLimits limits) {
        source = content.source();
        archive = new Archive(content, limits);
        ignored = new Warnings(source);
    }

    Model read(MemberReader reader, Consumer<String> listener) throws IOException {
        Model model = null;
        String modelName = "";
        for (String name = archive.next(); name != null; name = archive.next()) {
            boolean namedLikeModel = MODEL_NAME.matcher(name).matches();
            if (!namedLikeModel && NL_NAME.matcher(name).matches()) {
                keepNl(reader, name, model == null);
                continue;
            }
            if (model != null && namedLikeModel) {
                throw several(modelName, name);
            }
            var warnings = new ArrayList<String>();
            try {
                Model read = readMember(reader, name, warnings);
                if (model != null) {
                    namedLikeModel = true;
                    throw several(modelName, name);
                }
                model = read;
                modelName = name;
                warnings.forEach(listener);
            } catch (Refusal refusal) {
                if (namedLikeModel) {
                    throw refusal;
                }
                passOver(name, refusal);
            }
        }
        if (model == null) {
            model = onlyNl();
            nlWarnings.forEach(listener);
        } else {
            nlNames.forEach(name -> ignored.add("nl", 0, "'" + name + "' in the archive is ignored"));
        }
        ignored.sendTo(listener);
        return model;
    }

    private Model readMember(MemberReader reader, String name, List<String> warnings) throws IOException {
        try (Content member = Content.of(source + " (" + name + ")", archive.member())) {
            return reader.read(member, name.substring(name.lastIndexOf('/') + 1), warnings::add);
        }
    }

    private void keepNl(MemberReader reader, String name, boolean mayBeNeeded) throws IOException {
        nlNames.add(name);
        if (mayBeNeeded && nlNames.size() == 1) {
            try {
                nlModel = readMember(reader, name, nlWarnings);
            } catch (Refusal refusal) {
                nlRefusal = refusal;
            }
        }
    }

    private Model onlyNl() throws Refusal {
        if (nlNames.size() > 1) {
            throw several(nlNames.get(0), nlNames.get(1));
        }
        if (nlModel == null) {
            throw nlRefusal == null ? none() : nlRefusal;
        }
        return nlModel;
    }

    private void passOver(String name, Refusal refusal) {
        ignored.add("member", 0, "'" + name + "' in the archive does not read as a model, and is ignored");
        otherNames.add(name);
        lastRefusal = refusal;
    }

    private Refusal several(String first, String second) {
        return new Refusal(
                source,
                0,
                "this is " + archive.description() + " of several models, '" + first + "' and '" + second
                        + "'; unpack it, and name the one to read");
    }

    private Refusal none() {
        if (lastRefusal != null && otherNames.size() == 1) {
            return lastRefusal;
        }
        if (otherNames.contains("[Content_Types].xml") || otherNames.contains("mimetype")) {
            return new Refusal(source, 0, "this is a spreadsheet or another office document, not an MPS or LP file");
        }
        return new Refusal(
                source,
                0,
                "this is " + archive.description()
                        + (otherNames.isEmpty() ? " without files" : " with no model among " + otherNames));
    }
}
