package dev.assay.internal.oracle.bridge.hl7;

import ca.uhn.hl7v2.DefaultHapiContext;
import ca.uhn.hl7v2.HapiContext;
import ca.uhn.hl7v2.model.GenericMessage;
import ca.uhn.hl7v2.model.Message;
import ca.uhn.hl7v2.parser.PipeParser;
import ca.uhn.hl7v2.util.idgenerator.InMemoryIDGenerator;
import ca.uhn.hl7v2.validation.impl.ValidationContextFactory;

/**
 * HAPI's parser, without the defaults that do not suit: validation would lose a result over a malformed telephone number, and
 * control ids would come from a file in the working directory. Its server and client are not used, since they log whole
 * messages and limit neither size nor connections.
 */
final class Hapi {
    static final PipeParser PARSER = parser();

    private Hapi() {}

    private static PipeParser parser() {
        HapiContext context = new DefaultHapiContext(ValidationContextFactory.noValidation());
        context.getParserConfiguration().setValidating(false);
        context.getParserConfiguration().setIdGenerator(new InMemoryIDGenerator());
        context.getParserConfiguration().setEscaping(new Escapes());
        return context.getPipeParser();
    }

    /** A message of no structure, for segments to belong to. */
    static Message blank() {
        Message message = new GenericMessage.V251(PARSER.getFactory());
        message.setParser(PARSER);
        return message;
    }
}
