package dev.cliquemill.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** The installed Chromium, headless and off the network. An open alert fails whichever command comes next. */
final class Browser {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--use-angle=swiftshader",
            "--enable-unsafe-swiftshader",
            "--disable-dev-shm-usage",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--remote-debugging-pipe");

    private final ChromeDriver driver;

    /** Skips the test if Chromium or its driver is not on the PATH. Given both, Selenium downloads nothing. */
    Browser(Path scratch) throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(FLAGS)
                .addArguments("--user-data-dir=" + scratch.resolve("profile"));
        if (new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        ChromeDriverService.Builder service =
                new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver"));
        // Selenium's own search for a port would listen on every interface.
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            service.usingPort(free.getLocalPort());
        }
        driver = new ChromeDriver(service.build(), options);
    }

    /** Opens a page with empty logs. */
    void open(Path page, int width) {
        driver.get("about:blank");
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        log("browser");
        log("performance");
        driver.get(page.toUri().toString());
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** A JavaScript expression in {@code node}, for each element that the selector finds. */
    List<String> each(String selector, String expression) {
        List<?> values = (List<?>)
                evaluate("[...document.querySelectorAll('" + selector + "')].map(node => " + expression + ")");
        return values.stream().map(String::valueOf).toList();
    }

    List<String> texts(String selector) {
        return each(selector, "node.textContent");
    }

    /** Waits for up to half a minute until a JavaScript expression is true. */
    void await(String expression) {
        driver.executeAsyncScript(
                "const poll = () => " + expression + " ? arguments[0]() : setTimeout(poll, 20); poll();");
    }

    void click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    void type(String selector, String text) {
        driver.findElement(By.cssSelector(selector)).sendKeys(text);
    }

    /** What was logged since the last call. */
    List<String> console() {
        return log("browser");
    }

    /** The addresses asked for since the last call, blocked ones too. */
    List<String> requests() throws IOException {
        List<String> addresses = new ArrayList<>();
        for (String entry : log("performance")) {
            JsonNode event = JSON.readTree(entry).path("message");
            if (event.path("method").asText().equals("Network.requestWillBeSent")) {
                addresses.add(event.at("/params/request/url").asText());
            }
        }
        return addresses;
    }

    void quit() {
        driver.quit();
    }

    private List<String> log(String type) {
        return driver.manage().logs().get(type).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private static File onPath(String program) {
        Optional<Path> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(directory -> Path.of(directory, program))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent(), program + " is not on the PATH");
        return found.orElseThrow().toFile();
    }
}
