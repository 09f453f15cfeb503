"""The page, in headless Chromium. UNCROSS_SCREENSHOTS names a folder for pictures of it."""

import os
import shutil
import unittest

from selenium import webdriver
from selenium.webdriver import Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.support.wait import WebDriverWait

from served import ServedTest


class Browser(ServedTest):
    def open(self, width, height, *options):
        self.serve(*options)
        settings = webdriver.ChromeOptions()
        settings.binary_location = shutil.which("chromium")
        for flag in ("headless disable-gpu disable-quic no-first-run disable-background-networking disable-sync "
                     "disable-component-update disable-dev-shm-usage").split() + ["no-sandbox"] * (os.geteuid() == 0):
            settings.add_argument(f"--{flag}")
        self.page = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=settings)
        self.addCleanup(self.page.quit)
        self.page.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                  {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": width < 500})
        self.page.execute_cdp_cmd("Browser.setDownloadBehavior",
                                  {"behavior": "allow", "downloadPath": str(self.folder)})
        self.page.get(f"http://127.0.0.1:{self.server.port}/")

    def until(self, condition):
        return WebDriverWait(self.page, 60, 0.05).until(lambda _: condition())

    def find(self, selector):
        return self.until(lambda: next((e for e in self.page.find_elements("css selector", selector)
                                        if e.is_displayed()), None))

    def see(self, selector, text):
        self.until(lambda: text in self.find(selector).text)

    def look(self, name):
        self.assertLessEqual(*self.page.execute_script(
            "return [document.documentElement.scrollWidth, document.documentElement.clientWidth]"))
        if "UNCROSS_SCREENSHOTS" in os.environ:
            self.page.save_screenshot(f"{os.environ['UNCROSS_SCREENSHOTS']}/{name}.png")

    def picture(self):
        self.until(lambda: self.find("#picture").get_attribute("style"))
        return self.find("#picture")

    def test_straight_lines(self):
        self.open(1280, 860)
        self.find("#graph").send_keys("Heawood")
        self.find("#variant").send_keys("straight")
        self.find("#submit").click()
        self.see("#state", "Exact")
        self.assertEqual(self.find("#value").text, "Straight-line crossing number 3")
        svg = self.server.call(self.picture().get_attribute("src").partition(str(self.server.port))[2])[1]
        self.assertEqual(str(svg).count(" L"), 21)
        self.look("straight")

    def test_by_keyboard_from_a_name_to_a_checked_proof(self):
        self.open(1280, 860)
        self.find("#graph")
        self.look("desktop-empty")
        webdriver.ActionChains(self.page).send_keys(Keys.TAB, Keys.TAB, "C4xC4").key_down(Keys.CONTROL) \
            .send_keys(Keys.ENTER).key_up(Keys.CONTROL).perform()
        self.see("#state", "Exact")
        self.assertEqual(self.find("#value").text, "Crossing number 8")
        fitted = self.picture().rect
        self.look("desktop")
        self.find("#viewer").send_keys("+", Keys.ARROW_LEFT)
        self.assertGreater(self.picture().rect["width"], fitted["width"])
        self.find("#viewer").send_keys("0")
        webdriver.ActionChains(self.page).drag_and_drop_by_offset(self.find("#viewer"), 30, 0).perform()
        self.assertAlmostEqual(self.picture().rect["x"], fitted["x"] + 30, delta=1)
        self.page.refresh()
        self.find("#downloads a").send_keys(Keys.ENTER)
        self.until((self.folder / "C4xC4.proof").exists)
        self.assertEqual(self.verify("C4xC4.proof")["lower_bound"], 8)
        self.find("#proof").send_keys(str(self.folder / "C4xC4.proof"))
        self.find("#check button").send_keys(Keys.ENTER)
        self.see("#state", "accepts this proof")
        loaded = self.page.execute_script("return performance.getEntriesByType('resource').map((entry) => entry.name)")
        self.assertEqual([name for name in loaded if f"//127.0.0.1:{self.server.port}/" not in name], [])
        self.assertEqual(self.page.get_log("browser"), [])

    def test_on_a_phone_with_a_token_a_file_and_a_stop(self):
        self.open(390, 800, "--token", "0123456789abcdef")
        self.find("#token").send_keys("0123456789abcdef", Keys.ENTER)
        self.find("#graph").send_keys("a b\nb c d e")
        self.find("#submit").click()
        self.see("#solve-error", "Line 2")
        self.look("phone-error")
        name = self.write("<img src=x>.edges", "".join(f"<b>{u} <b>{v}\n" for v in range(11) for u in range(v)
                                                       if v > 1))
        self.find("#file").send_keys(str(self.folder / name))
        self.find("#submit").click()
        self.see("#value", "between")
        self.look("phone-running")
        self.find("#cancel").click()
        self.see("#state", "Stopped")
        self.assertEqual(self.find("#about").text, "<img src=x> · 11 vertices, 54 edges")
        self.picture()
        self.look("phone")
        job = self.page.current_url.rpartition("/")[2]
        self.find("#delete").click()
        self.page.switch_to.alert.accept()
        self.until(lambda: job not in self.page.current_url)
        self.server.headers["Authorization"] = "Bearer 0123456789abcdef"
        self.assertEqual(self.server.call(f"/api/jobs/{job}")[0], 404)


if __name__ == "__main__":
    unittest.main()
