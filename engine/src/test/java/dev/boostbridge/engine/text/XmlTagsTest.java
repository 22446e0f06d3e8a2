package dev.boostbridge.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTagsTest {
    /** Gives one byte at a time, so that each piece of the text is split between two reads. */
    private static XmlTags trickling(String xml) {
        return new XmlTags(new ByteArrayInputStream(xml.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int from, int length) {
                return super.read(into, from, 1);
            }
        });
    }

    /** Each tag stands in braces. */
    private static String copied(String xml) throws IOException {
        XmlTags tags = trickling(xml);
        StringWriter copy = new StringWriter();
        for (String tag = tags.next(copy); tag != null; tag = tags.next(copy)) {
            copy.write("{" + tag + "}");
        }
        return copy.toString();
    }

    @Test
    void whatLooksLikeATagInDataInACommentOrInAValueIsNone() throws IOException {
        assertThat(copied("<a v=\"1>2\" w=\"\">x<![CDATA[<b>]]]><!-- <c> --></a>\n"))
                .isEqualTo("{<a v=\"1>2\" w=\"\">}x<![CDATA[<b>]]]><!-- <c> -->{</a>}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<a", "<a v=\"1>", "<a><![CDATA[x]]", "<!-- x"})
    void aFileThatIsCutShortIsRefused(String xml) {
        assertThatThrownBy(() -> copied(xml)).isInstanceOf(EOFException.class);
    }

    @Test
    void aValueIsReadAsTextThoughAnotherImitatesItsName() {
        String tag = Text.asBytes("<t classname=\"c\" note=\" name=\" name=\"größe &lt;&amp;lt;&#10;&#x1F600;\">");

        assertThat(XmlTags.value(tag, "name")).isEqualTo("größe <&lt;\n😀");
        assertThat(XmlTags.value(tag, "time")).isEmpty();
    }

    @Test
    void onlyAnAttributeThatIsThereIsReplaced() {
        assertThat(XmlTags.replacing("<t time=\"0\" z=\"1\"/>", "time", " time=\"2\" line=\"3\""))
                .isEqualTo("<t time=\"2\" line=\"3\" z=\"1\"/>");
        assertThat(XmlTags.replacing("<t runtime=\"0\"/>", "time", " time=\"2\""))
                .isEqualTo("<t runtime=\"0\"/>");
    }
}
