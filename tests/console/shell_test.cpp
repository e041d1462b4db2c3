#include "tests/console/console.h"

#include <QApplication>
#include <QClipboard>
#include <QPushButton>
#include <QToolButton>

namespace billhook::test {

/// The window around the pages, and the ways from one page to another.
class ShellTest : public QObject {
    Q_OBJECT

private slots:
    void eachTileLeadsToItsPage()
    {
        Scratch scratch;
        const Console console(scratch);
        const QMap<QString, QString> pages{
            {"mrr", "reports"},     {"subscribers", "subscriptions"}, {"arrears", "reports"},
            {"rate", "events"},     {"queue-findings", "findings"},   {"latency", "events"},
            {"failures", "events"}, {"unknownPrices", "findings"},    {"backlog", "forwarding"}};
        for (auto tile = pages.begin(); tile != pages.end(); ++tile) {
            console.click("goto-overview");
            console.click(tile.key());
            QCOMPARE(console.window().currentPageId(), *tile);
        }
        console.click("syncStatus");
        QCOMPARE(console.window().currentPageId(), "settings");
    }

    void aNoticeIsCopiedAndDismissed()
    {
        Scratch scratch;
        const Console console(scratch);
        console.click("openFiles");
        console.chooseFile(scratch.writeFile("events.jsonl", "oops\n"));
        console.click("copyNotice");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "events.jsonl:1");
        console.click("dismissNotice");
        QVERIFY(!console.shows("notice"));
    }

    void aNoticeLiesOverThePageAndMovesNothing()
    {
        Scratch scratch;
        const Console console(scratch);
        console.click("goto-findings");
        const auto areaOf = [&](const char* name) {
            const QWidget* widget = console.find(name);
            return QRect(widget->mapTo(&console.window(), QPoint()), widget->size());
        };
        const QRect before = areaOf("findings");
        console.click("openFiles");
        console.chooseFile(scratch.writeFile("events.jsonl", "oops\n"));
        EVENTUALLY(console.shows("notice") && before.contains(areaOf("notice")));
        QCOMPARE(areaOf("findings"), before);
        QVERIFY(!areaOf("notice").intersects(areaOf("fixFindings")));
    }

    void aFoldedGroupIsRememberedAndKeepsItsKeys()
    {
        Scratch scratch;
        {
            const Console console(scratch);
            console.click("fold-events");
            QVERIFY(!console.shows("goto-forwarding"));
        }
        const Console console(scratch, Console::Start::AsLeft);
        QVERIFY(!console.shows("goto-forwarding"));
        const QList<std::pair<QKeyCombination, QString>> keys{{Qt::CTRL | Qt::Key_3, "findings"},
                                                              {Qt::ALT | Qt::Key_3, "settings"},
                                                              {Qt::CTRL | Qt::Key_7, "forwarding"}};
        for (const auto& [key, page] : keys) {
            console.press(key);
            QCOMPARE(console.window().currentPageId(), page);
        }
        QVERIFY(console.find<QPushButton>("fold-events")->isChecked());
        console.click("fold-events");
        QVERIFY(console.shows("goto-forwarding"));
    }

    void theSidebarFitsASmallScreen()
    {
        Scratch scratch(Scratch::Stock::Empty, Mode::Live);
        const Console console(scratch);
        console.window().resize(1280, 720);
        EVENTUALLY(console.shows("goto-start") && console.window().size() == QSize(1280, 720));
        const QWidget* entries = console.find("sidebarEntries");
        EVENTUALLY(entries->height() <= entries->parentWidget()->height());
    }

    void aLongImportIsCancelled()
    {
        Scratch scratch;
        const Console console(scratch);
        Story story("long");
        story.customer("notes");
        const QString path = scratch.writeFile("events.jsonl", jsonLines(story.events).repeated(5000));
        // The import cannot end while this transaction holds the database.
        scratch.db().write([&] {
            console.press(Qt::CTRL | Qt::Key_O);
            console.chooseFile(path);
            console.click("cancelTask");
        });
        EVENTUALLY_CONTAINS(console.text("notice").toLower(), "cancelled");
    }

    void theSearchIsClearedByItsButton()
    {
        Scratch scratch;
        const Console console(scratch);
        console.fill("search", "nobody");
        QToolButton* clear = console.find("search")->findChildren<QToolButton*>().last();
        clickAt(clear, clear->rect().center());
        QCOMPARE(console.text("search"), "");
    }

    void theSwitcherOffersReadOnlyAndConnecting()
    {
        Scratch scratch;
        const Console console(scratch);
        console.click("switcher");
        clickMenuEntry("Connect a Stripe account");
        console.click("connectCancel");
        QVERIFY(!console.shows("stripeKey"));
        console.click("switcher");
        clickMenuEntry("Read-only");
        EVENTUALLY(console.shows("readOnly"));
    }

    void aJobThatKeepsFailingHasABannerUntilItWorks()
    {
        const ExpectedWarnings failure("usage_reports");
        const ExpectedWarnings recovery("works again");
        Scratch scratch;
        const Console console(scratch);
        scratch.db().run("ALTER TABLE usage_reports RENAME TO mislaid");
        EVENTUALLY_CONTAINS(console.text("failingJobs"), "Sending usage to Stripe: failing since");
        VERIFY_CONTAINS(console.text("failingJobs"), "no such table: usage_reports");
        QCOMPARE(failure.seen().filter("The job usage").size(), 1);
        scratch.db().run("ALTER TABLE mislaid RENAME TO usage_reports");
        EVENTUALLY(!console.shows("failingJobs"));
    }
};

const bool shellAdded = addToSuite<ShellTest>("shell");

} // namespace billhook::test

#include "shell_test.moc"
