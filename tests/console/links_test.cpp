#include "store/sync_state.h"
#include "tests/console/console.h"
#include "tests/support/cli_process.h"
#include "tests/support/paths.h"

#include <QApplication>
#include <QClipboard>
#include <QProcess>
#include <QStandardPaths>

namespace billhook::test {

/// `billhook://` addresses, from one person's pane to another's.
class LinksTest : public QObject {
    Q_OBJECT

    QString link() const { return "billhook://test/acct_Harbor1/" + m_customer; }

    static void paste(const Console& console, const QString& text)
    {
        copyElsewhere(text);
        console.press(Qt::CTRL | Qt::Key_K);
        console.press(QKeySequence::Paste);
    }

    /// Runs the built console, as a desktop does for a link that is clicked. Returns its exit status.
    static int launch(const QStringList& arguments)
    {
        QProcess process;
        process.start(QFileInfo(cliPath()).dir().filePath("billhook"), arguments);
        require([&] { return process.state() == QProcess::NotRunning; }, "the second program has ended");
        return process.error() == QProcess::UnknownError ? process.exitCode() : -1;
    }

    std::unique_ptr<Scratch> m_scratch;
    QString m_customer;

private slots:
    void init()
    {
        m_scratch = std::make_unique<Scratch>();
        Story story("linked");
        m_customer = story.customer("scout", {{"name", "Harbor Labs"}});
        m_scratch->deliver(story.events);
        m_scratch->db().write([&] { store::pinAccount(m_scratch->db(), {"acct_Harbor1", "Harbor"}); });
    }

    void aCopiedLinkOpensItsObjectWhenPasted()
    {
        const Console console(*m_scratch);
        console.clickRow(0);
        console.click("copyLink");
        EVENTUALLY_EQUAL(QApplication::clipboard()->text(), link());
        console.click("closePane");
        console.click("goto-events");

        paste(console, link());
        EVENTUALLY_EQUAL(console.text("paneTitle"), "Harbor Labs");
        QCOMPARE(console.text("search"), "");
    }

    void anyOtherLinkOpensNothing_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("cause");
        const QString malformed = "not a Billhook link";
        QTest::newRow("mode") << "billhook://live/acct_Harbor1/ID"
                              << "is for live mode";
        QTest::newRow("account") << "billhook://test/acct_Other/ID"
                                 << "acct_Other";
        QTest::newRow("unknown") << "billhook://test/acct_Harbor1/cus_none"
                                 << "does not have";
        QTest::newRow("query") << "billhook://test/acct_Harbor1/ID?fix=refund" << malformed;
        QTest::newRow("fragment") << "billhook://test/acct_Harbor1/ID#refund" << malformed;
        QTest::newRow("more") << "billhook://test/acct_Harbor1/ID/refund" << malformed;
        QTest::newRow("user") << "billhook://me@test/acct_Harbor1/ID" << malformed;
        QTest::newRow("option") << "billhook://test/acct_Harbor1/ID --demo" << malformed;
        QTest::newRow("control") << "billhook://test/acct_Harbor1/ID%0A" << malformed;
        QTest::newRow("long") << "billhook://test/" + QString(5000, 'a') << malformed;
    }

    void anyOtherLinkOpensNothing()
    {
        QFETCH(QString, pattern);
        QFETCH(const QString, cause);
        const Console console(*m_scratch);
        paste(console, pattern.replace("ID", m_customer));
        EVENTUALLY_CONTAINS(console.text("notice"), cause);
        QVERIFY(!console.shows("pane"));
        QVERIFY(m_scratch->ids({.table = store::Table::Audit}).isEmpty());
    }

    void anIdOfAnyTextSurvivesItsLink()
    {
        const Link odd{Mode::Live, {}, "50% off/größer?"};
        QCOMPARE(parseLink(odd.text()), odd);
    }

    void theProgramHandsALinkToTheConsoleOfItsMode()
    {
        const Console console(*m_scratch);
        Scratch liveScratch(Scratch::Stock::Empty, Mode::Live);
        const Console live(liveScratch);
        EVENTUALLY(console.session().syncer().status().account.has_value());

        QCOMPARE(launch({"--", link()}), 0);
        EVENTUALLY_EQUAL(console.text("paneTitle"), "Harbor Labs");
        QVERIFY(!live.shows("notice"));
        QCOMPARE(launch({link(), "events.jsonl"}), 2);

        const QFileInfoList sockets = QDir(QStandardPaths::writableLocation(QStandardPaths::RuntimeLocation))
                                          .entryInfoList({"billhook-links-*"}, QDir::System);
        QCOMPARE(sockets.size(), 2);
        for (const QFileInfo& socket : sockets)
            QVERIFY(!socket.permissions().testAnyFlags(QFile::WriteGroup | QFile::WriteOther));
    }

    void withNoConsoleRunningOneStartsAtTheLink()
    {
        QVERIFY(!ui::handToRunningConsole(link()));
        Workspace::open(m_scratch->workspace().folder()).saveListener({.port = 0});
        const Console console(ui::Launcher::Start{.folder = m_scratch->workspace().folder(), .link = link()});
        EVENTUALLY_EQUAL(console.text("paneTitle"), "Harbor Labs");
    }

    void showTakesALinkAndGivesOne()
    {
        CliProcess shown(m_scratch->workspace().folder(), {"show", link(), "--json"});
        QCOMPARE(shown.exitStatus(), 0);
        QCOMPARE(shown.json()["id"], m_customer);
        QCOMPARE(shown.json()["link"], link());

        CliProcess refused(m_scratch->workspace().folder(), {"show", link().replace("//test", "//live")});
        QCOMPARE(refused.exitStatus(), 1);
        VERIFY_CONTAINS(refused.err(), "is for live mode");
    }
};

const bool linksAdded = addToSuite<LinksTest>("links");

} // namespace billhook::test

#include "links_test.moc"
