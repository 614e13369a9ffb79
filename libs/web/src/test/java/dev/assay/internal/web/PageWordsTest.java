package dev.assay.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            If such pairs cannot be had, give --forbid-blanks.|If such pairs cannot be had, give “A blank value forbids its pair”.
            To leave that out, add --columns 'ignore=My notes'|To leave that out, add the mapping 'ignore=My notes'
            Say what yours are with the option columns, like left=A,right=B.|Say what yours are with the mapping, like left=A,right=B.
            the options choose and scale are for tables.|“How many rows to choose”, “How values are compared” are for tables.
            budget (2-3) is not a number.|“Budget” (2-3) is not a number.
            If it is new, give the WHO's files with --hla-reference.|If it is new, give the WHO's files beside the lists.
            It fits one on each side. Say which, with --left or --right.|It fits one on each side. Choose from the list what the name is of.
            It is at most 1000 here. 'assay simulate' takes more.|It is at most 1000 here.
            This idempotency key was used with another file. Use a new key.|This form has been sent already. Reload the page to start afresh.
            line 3: the name 'a--budget' is used twice.|line 3: the name 'a--budget' is used twice.
            """)
    void aPageNamesItsFieldsAndNoFlags(String message, String shown) {
        assertThat(PageWords.of(message)).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"//example.org", "/\\example.org", "https://example.org", "/sign-in?token=x", "/a/../sign-in", ""
            })
    void aSignInLeadsOnlyToAPageOfTheConsole(String next) {
        assertThat(SignInPages.ownPage(next)).isEqualTo("/");
    }
}
