#include "store/privacy/disclosure.h"
#include "store/schema.h"
#include "tests/support/search.h"
#include "tests/support/suite.h"
#include "tests/trust/marked.h"

namespace billhook::test {

class DocumentsTest : public QObject {
    Q_OBJECT

    static QString sectionOf(const QJsonObject& file, const char* name)
    {
        return QJsonDocument(file[name].toArray()).toJson();
    }

    /// As `customers: Export: …`, oldest first.
    static QStringList exportsIn(const Office& office)
    {
        QStringList lines;
        for (const QJsonValue entry : office.audit()) {
            if (entry["action"] == "export" && entry["result"] == "done"
                && !entry["operator"].toString().isEmpty())
                lines.prepend(entry["object_id"].toString() + ": " + entry["summary"].toString());
        }
        return lines;
    }

private slots:
    void noTableIsForgottenInACustomersFile()
    {
        QStringList tables;
        for (const store::StoredTable& table : store::storedTables())
            tables << table.name;
        QStringList considered = store::tablesConsideredForDisclosure();
        tables.sort();
        considered.sort();
        QCOMPARE(considered.join(' '), tables.join(' '));
    }

    void aCustomersFileHasAllOfThemAndNobodyElse()
    {
        Office office;
        const Marked person(office);
        for (const QString& name : {QString("Zephyrine Oldname"), Marked::name})
            office.stripe.post("customers/" + person.customer, {{"name", name}});
        office.run({"sync"});
        const QString path = office.scratch.writeFile("them.json", "readable by all");
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadOther);
        office.run({"save", "customer", person.customer, "--out", path});
        QVERIFY(!QFile::permissions(path).testFlag(QFile::ReadOther));

        const QString text = contentOf(path);
        for (const QString& detail : Marked::details) {
            const bool isHeld = !placesOf({detail}, office.scratch.workspace(), Key::Used).isEmpty();
            QVERIFY2(text.contains(detail) == isHeld, qPrintable(detail));
        }
        const QJsonObject neighbour =
            office.run({"list", "customers", "--search", "neighbour"})[0].toObject();
        for (const QString& other :
             {textAt(neighbour, "id"), QString("neighbour"), QString("by post"), QString("client_secret")})
            QVERIFY2(!text.contains(other), qPrintable(other));

        const QJsonObject file = QJsonDocument::fromJson(text.toUtf8()).object();
        const QList<std::pair<const char*, QString>> wanted{{"objects", person.charge},
                                                            {"objects", "du_evt_dispute"},
                                                            {"objects", R"("object": "refund")"},
                                                            {"history", "Oldname"},
                                                            {"history", "evt_dispute"},
                                                            {"users", "zq"},
                                                            {"grants", "For Zephyrine"},
                                                            {"app_rows", Marked::email},
                                                            {"notes", "Lives in Larkspur Lane"},
                                                            {"audit", "Asked by zq"},
                                                            {"audit_outcomes", "done"},
                                                            {"findings", Marked::name.toLower()},
                                                            {"waiting_forwards", "evt_waiting"},
                                                            {"webhook_log", "Mailed zq"},
                                                            {"api_requests", "400"}};
        for (const auto& [section, part] : wanted)
            QVERIFY2(sectionOf(file, section).contains(part), qPrintable(section + (": " + part)));
        QCOMPARE(exportsIn(office).size(), 1);

        office.run({"purge", person.customer, "--reason", "asked", "--yes"});
        office.run({"save", "customer", person.customer, "--out", path});
        for (const QString& detail : Marked::details)
            QVERIFY2(!contentOf(path).contains(detail.toUtf8()), qPrintable(detail));
    }

    void evidenceHasThePurchaseAndNothingOfStaff()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString customer = textAt(sub, "customer");
        office.apply({"note", customer}, "a difficult person");
        office.apply({"grant", customer, "--tier", "team", "--until", "2099-01-01"}, "to keep them quiet");
        office.useCard(sub, "pm_card_createDispute");
        const QJsonObject invoice = office.renew(sub);
        office.stripe.advance(1);
        office.apply({"cancel", textAt(sub, "id")}, "too difficult");
        office.run({"sync"});
        const QString dispute = textAt(office.stripe.all("disputes").first(), "id");

        const QString path = office.scratch.path("evidence.pdf");
        office.run({"save", "evidence", dispute, "--out", path});
        const QString text = outputOfProgram("pdftotext", {"-layout", path, "-"});
        for (const QString& part :
             QStringList{dispute, "Name of u1", "$9.00", "Visa 0259", "Visa 4242", textAt(invoice, "number"),
                         "What was bought", "Access today", "Timeline"})
            VERIFY_CONTAINS(text, part);
        QVERIFY2(!text.contains(QRegularExpression("difficult|quiet|added a note")), qPrintable(text));
        COMPARE_KEYS(office.audit().at(0).toObject(),
                     {{"action", "export"}, {"object_id", dispute}, {"customer_id", customer}});
        VERIFY_CONTAINS(failureOf(office.folder(), {"save", "evidence", customer, "--out", path}),
                        "no dispute");
        VERIFY_CONTAINS(failureOf(office.folder(), {"save", "evidence", dispute, "--out", path + ".csv"}),
                        ".pdf");
    }

    void anExportThatNamesCustomersIsLogged()
    {
        Office office;
        office.subscribe("metrics", "u1", "price_metrics_pro");
        office.subscribe("metrics", "u2", "price_metrics_pro");
        const auto save = [&](const QStringList& command, const QString& name) {
            office.run(command + QStringList{"--out", office.scratch.path(name)});
            QVERIFY(QFile::exists(office.scratch.path(name)));
        };
        save({"export", "refusals"}, "refusals.csv");
        save({"report", "mrr"}, "totals.pdf");
        save({"export", "customers", "--read-only"}, "reader.csv");
        failureOf(office.folder(), {"export", "customers", "--out", office.scratch.path("no/such.csv")});
        QCOMPARE(exportsIn(office), QStringList());

        save({"export", "customers", "--search", "u2"}, "one.xlsx");
        save({"export", "findings"}, "findings.csv");
        save({"report", "mrr", "--rows", "mrr"}, "rows.csv");
        save({"report", "mrr", "--rows", "mrr"}, "rows.pdf");
        const QStringList logged = exportsIn(office);
        const QStringList starts{"customers: Export: customers (1 row", "findings: Export: Findings (0 row",
                                 "mrr: Export: MRR (2 row", "mrr: Export: MRR (2 row"};
        QCOMPARE(logged.size(), starts.size());
        for (qsizetype i = 0; i < starts.size(); ++i)
            VERIFY_CONTAINS(logged[i], starts[i]);
    }

    void anExportThatCannotBeLoggedLeavesNoFile()
    {
        Scratch scratch(Scratch::Stock::Apps, Mode::Test, {});
        scratch.db().run(
            "CREATE TRIGGER refuse BEFORE INSERT ON audit BEGIN SELECT RAISE(ABORT, 'full'); END");
        failureOf(scratch.workspace().folder(), {"export", "customers", "--out", scratch.path("all.csv")});
        QVERIFY(!QFile::exists(scratch.path("all.csv")));
    }
};

const bool documentsAdded = addToSuite<DocumentsTest>("documents");

} // namespace billhook::test

#include "documents_test.moc"
