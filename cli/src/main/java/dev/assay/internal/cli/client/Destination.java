package dev.assay.internal.cli.client;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.cli.stack.OwnStack;
import dev.assay.internal.model.InvalidInputException;
import java.util.List;
import java.util.Optional;

/** Where a command goes, and the token that it shows there, which may be empty. */
public record Destination(String url, String token) {
    private static final String USUAL = "http://127.0.0.1:8080";

    /** What the user has put in {@code ASSAY_TOKEN}, or nothing. */
    public static String givenToken() {
        String token = System.getenv().getOrDefault("ASSAY_TOKEN", "").strip();
        if (!token.matches("\\p{Graph}*")) {
            throw new InvalidInputException(
                    "ASSAY_TOKEN holds a space or a special character. Set it to the token alone.");
        }
        return token;
    }

    /** What is given stands. A stack's own token goes to that stack alone, and a given one never leads to another stack. */
    public static Destination choose(Optional<String> url, String givenToken, List<OwnStack> running) {
        List<OwnStack> stacks = running.stream()
                .filter(stack -> givenToken.isEmpty() || stack.token().equals(givenToken))
                .toList();
        String wanted = url.orElse(stacks.size() == 1 ? stacks.get(0).url() : USUAL);
        Optional<OwnStack> own =
                stacks.stream().filter(stack -> stack.isAt(wanted)).findFirst();
        if (own.isEmpty() && url.isEmpty() && !stacks.isEmpty()) {
            throw new InvalidInputException("you are running several stacks: "
                    + stacks.stream().map(OwnStack::url).sorted().collect(joining(", ")) + ". Name one with --url.");
        }
        return own.map(stack -> new Destination(stack.url(), stack.token()))
                .orElse(new Destination(wanted, givenToken));
    }
}
