package org.smallgain.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.smallgain.proof.Certificate;
import org.smallgain.proof.Claim;
import org.smallgain.proof.Step;

/**
 * Reads and writes certificates, in the format of {@code proofs/certificates.md}. Reading one does
 * not check its proof.
 */
public final class CertificateFiles {
  private static final String FORMAT = "smallgain-certificate";
  private static final int VERSION = 1;

  private CertificateFiles() {}

  /** Reads a certificate, and refuses one that is malformed or of a newer version. */
  public static Certificate read(Path file) throws InputException {
    return Problem.reporting(
        file, () -> decode(Encodings.decode(InputFiles.bytes(file), new Choices())));
  }

  /** Reads a certificate from its text. */
  public static Certificate parse(String text) throws InputException {
    return Problem.reporting("the certificate", () -> decode(text));
  }

  /** Writes a certificate. The file is replaced whole, or not at all. */
  public static void write(Certificate certificate, Path file) throws InputException {
    OutputFiles.write(file, text(certificate));
  }

  /** The text that {@link #write} stores. */
  public static String text(Certificate certificate) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", FORMAT);
    fields.put("version", VERSION);
    fields.put("model", ModelCodec.encode(certificate.model()));
    fields.put("claim", RecordCodec.encode(certificate.claim()));
    fields.put("steps", RecordCodec.encode(certificate.steps()));
    return JsonLayout.of(fields);
  }

  private static Certificate decode(String text) {
    if (!(text.stripLeading().startsWith("{")
        && JsonTree.read(text, 1) instanceof Node.Mapping fields
        && fields.entries().get("format") instanceof Node.Scalar format
        && format.text().equals(FORMAT))) {
      throw new Problem(
          "not a certificate: it lacks \"format\": \""
              + FORMAT
              + "\". 'smallgain verify MODEL --certificate FILE' writes one");
    }
    int version = RecordCodec.decode(fields.get("version"), Integer.class, "'version'");
    if (version != VERSION) {
      throw fields
          .get("version")
          .problem(
              "this program reads format version "
                  + VERSION
                  + ", not "
                  + version
                  + (version > VERSION ? "; a newer smallgain is needed" : ""));
    }
    fields.allowOnly(List.of("format", "version", "model", "claim", "steps"));
    return new Certificate(
        ModelCodec.decode(fields.get("model")),
        RecordCodec.decode(fields.get("claim"), Claim.class, "'claim'"),
        RecordCodec.decodeList(fields.get("steps"), Step.class, "'steps'"));
  }
}
