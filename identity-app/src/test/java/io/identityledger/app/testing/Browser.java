package io.identityledger.app.testing;

import static org.awaitility.Awaitility.await;

import io.identityledger.app.platform.json.BundledFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.virtualauthenticator.VirtualAuthenticator;
import org.openqa.selenium.virtualauthenticator.VirtualAuthenticatorOptions;

/** Headless Chromium, driven as a person would drive it: by what they can read. */
public final class Browser implements AutoCloseable {
    /** Processes and frames made ahead or anew, and the browser's own pages. They take a sixth of these tests' time. */
    private static final String UNNEEDED_FEATURES = "RenderDocument,SpareRendererForSitePerProcess,PaintHolding,"
            + "AutofillServerCommunication,OptimizationHints,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI";

    private final ChromeDriver driver;
    private final String base;

    public Browser(String base) {
        this.base = base;
        ChromeOptions options = new ChromeOptions()
                .setBinary(System.getProperty("chromium", "/usr/bin/chromium"))
                .addArguments(
                        "--headless=new",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-software-rasterizer",
                        "--disable-extensions",
                        "--disable-site-isolation-trials",
                        "--disable-features=" + UNNEEDED_FEATURES,
                        "--process-per-site",
                        "--in-process-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(System.getProperty("chromedriver", "/usr/bin/chromedriver")))
                        .build(),
                options);
        look(1280, "light");
    }

    public void look(int width, String scheme) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 860, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    /** A platform authenticator that verifies its user. It answers at once, so autofill is hidden from pages unless it is wanted. */
    public VirtualAuthenticator addAuthenticator() {
        driver.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of(
                        "source",
                        "if (window.PublicKeyCredential && !location.search.includes('autofill')) PublicKeyCredential.isConditionalMediationAvailable = undefined"));
        return driver.addVirtualAuthenticator(new VirtualAuthenticatorOptions()
                .setTransport(VirtualAuthenticatorOptions.Transport.INTERNAL)
                .setHasResidentKey(true)
                .setHasUserVerification(true)
                .setIsUserVerified(true));
    }

    /** Presses a button, and returns the field that its script would have sent. */
    public String intercept(String text, String field) {
        script("HTMLFormElement.prototype.submit = function () { window.sent = this.elements['" + field + "'].value }");
        press(text);
        return (String) await().pollInSameThread().until(() -> script("return window.sent"), Objects::nonNull);
    }

    public void allowScripts(boolean whether) {
        driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !whether));
    }

    public Browser open(String address) {
        return navigate(() -> driver.get(address.startsWith("http") ? address : base + address));
    }

    public Browser signIn(String tenant, String username, String password) {
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        return open("/console")
                .fill("Tenant", tenant)
                .fill("Username", username)
                .fill("Password", password)
                .submitFrom("Password");
    }

    /** Follows a link or presses a button with the keyboard, and waits for the next page. */
    public Browser follow(String text) {
        return navigate(() -> press(text));
    }

    public void press(String text) {
        control(text).sendKeys(Keys.ENTER);
    }

    public Browser submitFrom(String label) {
        return navigate(() -> field(label).sendKeys(Keys.ENTER));
    }

    /** A date or time field is typed differently in each locale, so its value is set directly. */
    public Browser fill(String label, String value) {
        WebElement field = field(label);
        if (String.valueOf(field.getDomAttribute("type")).matches("date|time")) {
            driver.executeScript(
                    "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('change', {bubbles: true}))",
                    field,
                    value);
        } else {
            field.sendKeys(value);
        }
        return this;
    }

    public Browser retype(String label, String value) {
        field(label).clear();
        return fill(label, value);
    }

    /** @param label of a checkbox, which may be one that only a screen reader gets */
    public Browser tick(String label) {
        driver.findElements(By.cssSelector("[aria-label='" + label + "']")).stream()
                .findAny()
                .orElseGet(() -> field(label))
                .sendKeys(Keys.SPACE);
        return this;
    }

    public String value(String label) {
        return field(label).getDomProperty("value");
    }

    public Browser back() {
        String here = address();
        driver.navigate().back();
        await().pollInSameThread()
                .until(() -> !address().equals(here) && "complete".equals(script("return document.readyState")));
        return this;
    }

    /** Follows a link to a file, and returns the file's text. */
    public String download(String text, Path folder) throws IOException {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        press(text);
        return Files.readString(await().pollInSameThread()
                .until(
                        () -> {
                            try (Stream<Path> files = Files.list(folder)) {
                                return files.filter(file -> file.toString().endsWith(".csv"))
                                        .findAny();
                            }
                        },
                        Optional::isPresent)
                .orElseThrow());
    }

    /** What would keep someone from using the page, in axe's judgement and ours. */
    public Object flaws() throws IOException {
        if (Boolean.TRUE.equals(script("return !window.axe"))) {
            script(Files.readString(NpmTools.folder().resolve("node_modules/axe-core/axe.min.js")));
        }
        return driver.executeAsyncScript(BundledFiles.text("/console/flaws.js"));
    }

    public WebElement field(String label) {
        return driver.findElement(By.xpath("//*[@id = //label[normalize-space(text()) = '" + label + "']/@for]"));
    }

    public String text(String selector) {
        return String.valueOf(script("return [...document.querySelectorAll('" + selector
                + "')].map(element => element.innerText).join('\\n')"));
    }

    public String address() {
        return driver.getCurrentUrl();
    }

    public Object script(String script) {
        return driver.executeScript(script);
    }

    /** Script errors and violations of the content security policy, since this was last asked. */
    public List<String> complaints() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("status of 4"))
                .toList();
    }

    /** Only with {@code -Dscreenshots}: nothing checks the pictures, and they take long. */
    public void photograph(Path file) throws IOException {
        if (Boolean.getBoolean("screenshots")) {
            Files.createDirectories(file.getParent());
            Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
        }
    }

    @Override
    public void close() {
        driver.quit();
    }

    private WebElement control(String text) {
        return driver.findElement(By.xpath("(//a | //button)[normalize-space() = '" + text + "']"));
    }

    /** The driver's own wait sometimes ends before the next page has loaded. */
    private Browser navigate(Runnable leave) {
        script("window.left = true");
        leave.run();
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .ignoreExceptions()
                .atMost(Duration.ofSeconds(30))
                .until(() -> Boolean.TRUE.equals(script("return !window.left && document.readyState === 'complete'")));
        return this;
    }
}
