package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.RequestOptions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Headless Chromium, which notes every script error, breach of the security policy and request to anywhere but loopback. */
final class Browser implements AutoCloseable {
    static final Path SCREENSHOTS = Workspace.ROOT.resolve("system-tests/target/screenshots");

    private static final int PHONE = 360;
    private static final String AXE = com.deque.html.axecore.playwright.AxeBuilder.getAxeScript();

    final List<String> complaints = new CopyOnWriteArrayList<>();
    private final Playwright playwright;
    private final com.microsoft.playwright.Browser chromium;

    /** Skips the test where there is no browser, except in CI. */
    Browser() {
        Optional<Path> program = Stream.concat(
                        Stream.ofNullable(System.getenv("ASSAY_BROWSER")).map(Path::of),
                        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                                        .map(name -> Path.of(folder, name))))
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty() && !"true".equals(System.getenv("CI"))) {
            String reason = "The browser tests are skipped: no Chromium is on the PATH, or named in ASSAY_BROWSER.";
            System.out.println(reason);
            org.junit.jupiter.api.Assumptions.abort(reason);
        }
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        chromium = playwright
                .chromium()
                .launch(
                        new BrowserType.LaunchOptions()
                                .setExecutablePath(program.orElseThrow())
                                .setArgs(
                                        Assay.words(
                                                "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync")));
        PlaywrightAssertions.setDefaultAssertionTimeout(RunningStack.PATIENCE.toMillis());
    }

    /** With no cookies yet. */
    Page open(String url) {
        Page page = blank();
        page.navigate(url);
        return page;
    }

    /** In a session of its own, of the stack's owner. */
    Page open(RunningStack stack, String url) {
        Page page = blank();
        page.request()
                .get(
                        stack.url() + "/sign-in?token=" + stack.token(),
                        RequestOptions.create().setMaxRedirects(0));
        page.navigate(url);
        return page;
    }

    /** As a Cookie header, for a copy that outlasts the browser's own. */
    static String cookies(Page page) {
        return page.context().cookies().stream()
                .map(cookie -> cookie.name + "=" + cookie.value)
                .collect(Collectors.joining("; "));
    }

    private Page blank() {
        BrowserContext context = chromium.newContext(
                new com.microsoft.playwright.Browser.NewContextOptions().setViewportSize(1180, 800));
        context.setDefaultTimeout(RunningStack.PATIENCE.toMillis());
        Page page = context.newPage();
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                complaints.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith("http://127.0.0.1:")) {
                complaints.add(request.url());
            }
        });
        page.onDialog(this::answer);
        return page;
    }

    private void answer(Dialog dialog) {
        if (!dialog.type().equals("confirm")) {
            complaints.add("A script ran: " + dialog.message());
        }
        dialog.accept();
    }

    static Locator button(Page page, String name) {
        return page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    static void follow(Page page, String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }

    /** For a button after which a new page confirms what was done. */
    static void press(Page page, Locator button, String confirmation) {
        page.waitForLoadState();
        page.locator(".notice.good").evaluateAll("notices => notices.forEach(notice => notice.remove())");
        button.click();
        PlaywrightAssertions.assertThat(page.locator(".notice.good")).containsText(confirmation);
        page.waitForLoadState();
    }

    static void shows(Page page, String text) {
        PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
    }

    /**
     * Also checks that the page fits a phone, that axe-core finds nothing serious, and that no user's text has become markup. A live
     * page may load itself again in the middle of this, which is then done afresh.
     */
    static void photograph(Page page, String name) {
        RunningStack.soon()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .ignoreExceptionsInstanceOf(com.microsoft.playwright.PlaywrightException.class)
                .until(() -> {
                    photographOnce(page, name);
                    return true;
                });
    }

    /** A picture takes about a second, so only -Dassay.screenshots asks for them. */
    private static void save(Page page, String name) {
        if (System.getProperty("assay.screenshots") != null) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setPath(SCREENSHOTS.resolve(name + ".png"))
                    .setFullPage(true)
                    .setTimeout(15_000));
        }
    }

    private static void photographOnce(Page page, String name) {
        page.setViewportSize(1180, 800);
        save(page, name);
        page.setViewportSize(PHONE, 740);
        save(page, "phone/" + name);
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as(name)
                .isEqualTo(PHONE);
        page.evaluate(AXE);
        assertThat(page.evaluate("""
                async () => (await axe.run({resultTypes: ['violations'], preload: false})).violations
                    .filter(rule => ['serious', 'critical'].includes(rule.impact)).map(rule => rule.id + ' ' + rule.nodes[0].html).join()""")).as(name).isEqualTo("");
        page.setViewportSize(1180, 800);
        assertThat(page.locator("main img:not(#map), main script, main b").count())
                .as(name)
                .isZero();
    }

    /** An open page goes on polling. */
    void closePages() {
        chromium.contexts().forEach(BrowserContext::close);
    }

    @Override
    public void close() {
        playwright.close();
    }
}
