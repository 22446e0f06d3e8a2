package dev.boostbridge.engine.boost;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.text.Text;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;

/** Jackson's streaming XML parser, with DTDs and external entities off. */
public final class BoostXml {
    private BoostXml() {}

    private static final class Loaded {
        static final XmlFactory FACTORY = create();

        private static XmlFactory create() {
            XMLInputFactory input = new WstxInputFactory();
            input.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            input.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            return new XmlFactory(input, new WstxOutputFactory());
        }
    }

    static JsonParser parser(Reader xml) throws IOException {
        return Loaded.FACTORY.createParser(xml);
    }

    static Location location(String file, String line) {
        try {
            int number = (int) Text.number(line);
            return number > 0 ? new Location(file, number) : Location.UNKNOWN;
        } catch (NumberFormatException e) {
            return Location.UNKNOWN;
        }
    }
}
