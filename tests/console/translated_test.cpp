#include "demo/demo.h"
#include "fixes/fix.h"
#include "stripe/client.h"
#include "tests/console/tour.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTcpServer>

namespace billhook::test {

class TranslatedTest : public QObject {
    Q_OBJECT

    static QString wordOnCancelButtons()
    {
        return QDialogButtonBox(QDialogButtonBox::Cancel).button(QDialogButtonBox::Cancel)->text();
    }

private slots:
    void theChoiceInSettingsHoldsAtOnceAndNextTime()
    {
        Scratch scratch;
        {
            Console console(scratch);
            QCOMPARE(fixNamed("refund").title, "Refund");
            console.click("goto-settings");
            console.choose("language", "Deutsch");
            EVENTUALLY_CONTAINS(console.text("goto-customers"), "Kunden");
            QCOMPARE(console.window().currentPageId(), "settings");
            QCOMPARE(fixNamed("refund").title, "Erstatten");
            QCOMPARE(moneyText({123456, "eur"}), "1.234,56\u00a0€");
            QCOMPARE(Text::tr("%Ln row(s)", nullptr, 1) + ", " + Text::tr("%Ln row(s)", nullptr, 2000),
                     "1 Zeile, 2.000 Zeilen");
            console.choose("language", "Tiếng Việt");
            EVENTUALLY_CONTAINS(console.text("goto-customers"), "Khách hàng");
        }
        const Console console(scratch, Console::Start::AsLeft);
        VERIFY_CONTAINS(console.text("goto-customers"), "Khách hàng");
        QCOMPARE(wordOnCancelButtons(), "Hủy");
    }

    void scrollingPastTheChoiceLeavesItAlone()
    {
        Scratch scratch;
        const Console console(scratch);
        console.click("goto-settings");
        QScrollBar* bar = console.find("settings")->findChild<QScrollArea*>()->verticalScrollBar();
        EVENTUALLY(bar->maximum() > 0);
        turnWheel(console.find("language"), 3);
        QCOMPARE(ui::Preferences().language(), Language::System);
        const int scrolled = bar->value();
        turnWheel(console.find("language"), -1);
        QVERIFY(bar->value() < scrolled);
    }

    void appsThatCallAGermanConsoleGetEnglish()
    {
        Scratch scratch;
        Workspace::open(scratch.workspace().folder()).saveListener({.port = 0});
        ui::Preferences().setLanguage(Language::German);
        Console console(scratch, Console::Start::AsLeft);
        const auto answerTo = [&](const QByteArray& path) {
            return QString(
                HttpClient(console.port()).ask("GET " + path + " HTTP/1.1\r\nHost: x\r\n\r\n").body);
        };
        // The first is answered by the listener's thread, and the second by a worker.
        VERIFY_CONTAINS(answerTo("/nowhere"), "No route has this method and path.");
        VERIFY_CONTAINS(answerTo("/public/apps/nobody/pricing"), "There is no such app.");
    }

    void whyStripeFailedIsWordedForWhoeverAsked()
    {
        useLanguage(Language::German);
        QTcpServer closed;
        closed.listen(QHostAddress::LocalHost);
        const QUrl nobody(QString("http://127.0.0.1:%1").arg(closed.serverPort()));
        closed.close();
        stripe::Client client({nobody, "sk_test_1"}, systemTime, {.tries = 1});
        const auto failure = [&] { return errorOf([&] { client.send({"customers"}).waitForFinished(); }); };
        VERIFY_CONTAINS(writtenFor(Audience::Program, failure), "Stripe cannot be reached");
        VERIFY_CONTAINS(failure(), "nicht erreichbar");
    }

    void nothingIsCutOffOnASmallScreen_data()
    {
        QTest::addColumn<QString>("language");
        for (const char* language : {"en", "de", "vi"})
            QTest::newRow(language) << language;
    }

    void nothingIsCutOffOnASmallScreen()
    {
        QFETCH(QString, language);
        ui::Preferences().clear();
        ui::Preferences().setLanguage(named<Language>(language).value());
        const Workspace demo = openDemo(Workspace::folderNamed("demo"), systemTime(), 400);
        QVERIFY(fillDemo(demo, *demo.connect(), systemTime, noProgress));
        const Console console(ui::Launcher::Start{.wantsDemo = true});
        const QSize screen(1280, 720);
        console.window().resize(screen);

        QStringList faults;
        tour(console, [&](const QString& name, QWidget& shown) {
            for (const QString& text : cutOffIn(shown))
                faults << name + ": " + text;
            if (shown.size() != shown.size().boundedTo(screen))
                faults << name + " is larger than the screen";
        });
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }
};

const bool translatedAdded = addToSuite<TranslatedTest>("translated");

} // namespace billhook::test

#include "translated_test.moc"
