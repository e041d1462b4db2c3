#include "tests/console/console.h"
#include "tests/support/office.h"
#include "ui/support/document_actions.h"

#include <QMenu>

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
        QMenu menu(&console.window());
        menu.addActions(ui::customerDocumentActions(&console.window(), console.session(),
                                                    [&] { return textAt(sub, "customer"); }));
        const auto choose = [&](const char* entry, const QString& path) {
            menu.popup(console.window().geometry().center());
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

        ui::saveEvidence(&console.window(), console.session(),
                         textAt(office.stripe.all("disputes").first(), "id"));
        console.chooseFile(office.scratch.path("evidence.pdf"));
        EVENTUALLY_CONTAINS(console.text("notice"), "evidence.pdf");
        QVERIFY(contentOf(office.scratch.path("evidence.pdf")).startsWith("%PDF-"));
        QCOMPARE(office.audit().size(), 3);
    }
};

const bool savingDocumentsAdded = addToSuite<SavingDocumentsTest>("saving_documents");

} // namespace billhook::test

#include "saving_documents_test.moc"
