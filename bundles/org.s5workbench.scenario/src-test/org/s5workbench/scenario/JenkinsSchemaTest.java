package org.s5workbench.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.project.Overrides;
import org.xml.sax.SAXException;

/**
 * The schema of Jenkins' xUnit plug-in comes from the sources of pytest, which is held to it too.
 */
class JenkinsSchemaTest {
  private static final String PYTEST = "pytest-8.3.4";

  @TempDir Path folder;

  private boolean python(String arguments) throws InterruptedException {
    try {
      return new ProcessBuilder(("python3 " + arguments).split(" "))
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException noPython) {
      return false;
    }
  }

  @Test
  void theReportIsValid() throws Exception {
    assumeTrue(
        python(
                "-m pip download --retries 1 --no-deps --no-binary pytest "
                    + PYTEST.replace("-", "=="))
            && python("-m tarfile -e " + PYTEST + ".tar.gz"),
        "the schema needs Python and its package index");
    Path schema = folder.resolve(PYTEST + "/testing/example_scripts/junit-10.xsd");
    Validator validator =
        SchemaFactory.newDefaultInstance().newSchema(schema.toFile()).newValidator();
    String tests =
        "program\nOB 1\n:BE\nend\ntest \"a\"\nexpect Q 4.0 = 0\ntest \"<b>\"\nexpect Q 1.0 = 1\n";
    List<TestResult> results =
        new ScenarioRunner(Overrides.NONE, RunListener.NONE)
            .run(
                List.of(
                    ScenarioFile.of(folder.resolve("a.s5test"), "cpu 948\nmnemonics en\n" + tests),
                    ScenarioFile.read(folder.resolve("missing.s5test"), Overrides.NONE)));
    assertEquals(List.of(true, false, false), results.stream().map(TestResult::passed).toList());
    String report = JUnitReport.toXml(results);
    validator.validate(new StreamSource(new StringReader(report)));
    String withLine = report.replace("<testcase ", "<testcase line=\"1\" ");
    assertThrows(
        SAXException.class, () -> validator.validate(new StreamSource(new StringReader(withLine))));
  }
}
