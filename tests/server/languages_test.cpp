#include "tests/support/http_client.h"
#include "tests/support/office.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// The command line on a German computer, with the C library's own German locale.
class LanguagesTest : public QObject {
    Q_OBJECT

    QString said(const CliProcess::Variables& language, const QStringList& command) const
    {
        CliProcess::Variables variables = m_office.variables;
        variables.insert(language);
        CliProcess process(m_office.folder(), command, variables);
        process.exitStatus();
        return process.out() + process.err();
    }

    Office m_office;
    QTemporaryDir m_locales;
    const CliProcess::Variables m_german{{"LOCPATH", m_locales.path()}, {"LC_ALL", "de_DE.UTF-8"}};
    const CliProcess::Variables m_english{{"LOCPATH", m_locales.path()}, {"LC_ALL", "en_US.UTF-8"}};
    const CliProcess::Variables m_mixed{{"LOCPATH", m_locales.path()},
                                        {"LC_ALL", ""},
                                        {"LANG", "en_US.UTF-8"},
                                        {"LC_NUMERIC", "de_DE.UTF-8"},
                                        {"LC_TIME", "de_DE.UTF-8"}};
    const QStringList m_access{"access", "--app", "scout", "--user", "ada"};

private slots:
    void initTestCase()
    {
        for (const QString name : {"de_DE", "en_US"})
            QCOMPARE(QProcess::execute("localedef",
                                       {"-i", name, "-f", "UTF-8", m_locales.filePath(name + ".UTF-8")}),
                     0);
        m_office.subscribe("scout", "ada", "price_analyst_monthly");
    }

    void peopleReadTheFirstOfTheirLanguagesThatWeHave()
    {
        VERIFY_CONTAINS(said(m_german, m_access), "Scout · Tarif Analyst");
        VERIFY_CONTAINS(said({{"LANGUAGE", "fr:vi:de"}}, m_access), "Scout · gói Analyst");
        VERIFY_CONTAINS(said({{"LANGUAGE", "en:de"}}, m_access), "Scout · Analyst plan");
        VERIFY_CONTAINS(said({{"LANGUAGE", "fr"}}, m_access), "Scout · Analyst plan");
    }

    void programsReadTheSameEverywhere()
    {
        const QStringList json = m_access + QStringList{"--json"};
        for (const CliProcess::Variables& language : {m_german, m_english, m_mixed})
            QCOMPARE(said(language, json), said({}, json));
        for (const QStringList& command :
             {QStringList{"export", "invoices"}, QStringList{"report", "movements"}}) {
            said(m_german, command + QStringList{"--out", m_office.scratch.path("de.csv")});
            said(m_english, command + QStringList{"--out", m_office.scratch.path("en.csv")});
            VERIFY_CONTAINS(QString(contentOf(m_office.scratch.path("de.csv"))), ",19.99");
            QCOMPARE(contentOf(m_office.scratch.path("de.csv")), contentOf(m_office.scratch.path("en.csv")));
        }
        CliProcess server(m_office.folder(), {"serve", "--port", "0"}, m_german);
        VERIFY_CONTAINS(
            QString(HttpClient(server.waitForPort()).ask(webhookRequest({}, {}, "/nowhere")).body),
            "No route has this method and path.");
    }

    void aSheetsNumbersKeepTheirPoint()
    {
        const QString path = m_office.scratch.path("invoices.xlsx");
        said(m_german, {"export", "invoices", "--out", path});
        VERIFY_CONTAINS(outputOfProgram("unzip", {"-p", path, "xl/worksheets/sheet1.xml"}), "<v>19.99</v>");
    }

    /// Or one that was dismissed would open again for a colleague.
    void aFindingIsTheSameWhoeverFindsIt()
    {
        m_office.stripe.subscribe("unheard of");
        const auto stored = [this] { return m_office.run({"list", "findings"}).array(); };
        VERIFY_CONTAINS(said(m_german, {"reconcile"}), "Stripe hat Rechnung in_");
        const QJsonArray foundInGerman = stored();
        VERIFY_CONTAINS(said(m_mixed, {"reconcile"}), "Stripe has the invoice in_");
        const auto ids = [](const QJsonArray& findings) {
            QStringList all;
            for (const QJsonValue finding : findings)
                all << finding["id"].toString();
            all.sort();
            return all;
        };
        QVERIFY(!foundInGerman.isEmpty());
        QCOMPARE(ids(stored()), ids(foundInGerman));
    }
};

const bool languagesAdded = addToSuite<LanguagesTest>("languages");

} // namespace billhook::test

#include "languages_test.moc"
