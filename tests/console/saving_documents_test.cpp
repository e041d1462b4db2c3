#include "tests/console/console.h"
#include "tests/support/office.h"

namespace billhook::test {

class SavingDocumentsTest : public QObject {
    Q_OBJECT

private slots:
    void eachDocumentIsSavedWhereItIsAskedFor()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.useCard(sub, "pm_card_createDispute");
        office.renew(sub);
        office.run({"sync"});
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.search("Name of u1");
        EVENTUALLY(console.isLoaded());
        console.press(Qt::Key_Return);
        console.click("openCustomerPage");
        EVENTUALLY_EQUAL(console.text("customerName"), "Name of u1");
        const auto choose = [&](const char* entry, const QString& path) {
            console.click("accountFixes");
            clickMenuEntry(entry);
            console.chooseFile(path);
        };

        const QString folder = office.scratch.path("invoices");
        QVERIFY(QDir().mkdir(folder));
        choose("saveInvoices", folder);
        EVENTUALLY_CONTAINS(console.text("notice"), "Saved 2 invoice");
        QCOMPARE(QDir(folder).entryList({"*.pdf"}).size(), 2);

        choose("saveCustomer", office.scratch.path("them.json"));
        EVENTUALLY_CONTAINS(console.text("notice"), "them.json");
        VERIFY_CONTAINS(contentOf(office.scratch.path("them.json")), "Name of u1");

        console.click("goto-overview");
        EVENTUALLY_EQUAL(console.text("queue-disputes_dueFigure"), "1");
        console.click("queue-disputes_due");
        EVENTUALLY_EQUAL(console.text("count"), "1");
        console.clickRow(0);
        console.click("saveEvidence");
        console.chooseFile(office.scratch.path("evidence.pdf"));
        EVENTUALLY_CONTAINS(console.text("notice"), "evidence.pdf");
        QVERIFY(contentOf(office.scratch.path("evidence.pdf")).startsWith("%PDF-"));
        QCOMPARE(office.audit().size(), 3);
    }
};

const bool savingDocumentsAdded = addToSuite<SavingDocumentsTest>("saving_documents");

} // namespace billhook::test

#include "saving_documents_test.moc"
