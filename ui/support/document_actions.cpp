#include "ui/support/document_actions.h"

#include "support/documents.h"
#include "ui/dialogs/file_dialogs.h"

#include <QAction>
#include <QWidget>

namespace billhook::ui {
namespace {

void downloadInvoices(QWidget* parent, Session& session, const QString& customerId)
{
    chooseFolder(
        parent, Text::tr("Choose a folder for the invoices"), [&session, customerId](const QString& folder) {
            const auto work = [=, &engine = session.engine()](store::Database& db, const Progress& progress) {
                JobContext context(db, engine, progress);
                const SavedInvoices saved = saveInvoices(context, customerId, folder, progress);
                return Notice{saved.failures.isEmpty() ? Tone::Good : Tone::Warning, saved.headline(folder),
                              saved.failureLines()};
            };
            session.tasks().start(Text::tr("Saving invoices"), Text::tr("No invoice was saved."), work);
        });
}

/// `save` is given the database, `id`, the chosen path and the time.
template <class Save>
void saveDocument(QWidget* parent, Session& session, const QString& id, const QString& format, Save save)
{
    chooseExportFile(parent, id, {format}, [&session, id, save](const QString& path) {
        const auto work = [=, now = session.engine().now()](store::Database& db, const Progress&) {
            save(db, id, path, now);
            return Notice{Tone::Good, Text::tr("Saved %1.").arg(path)};
        };
        session.tasks().start(Text::tr("Exporting"), Text::tr("Nothing was exported"), work);
    });
}

} // namespace

QList<QAction*> customerDocumentActions(QWidget* parent, Session& session,
                                        const std::function<QString()>& customerId)
{
    auto* invoices = new QAction(Text::tr("Save invoices…"), parent);
    invoices->setObjectName("saveInvoices");
    QObject::connect(invoices, &QAction::triggered, parent,
                     [=, &session] { downloadInvoices(parent, session, customerId()); });
    auto* everything = new QAction(Text::tr("Save all their data…"), parent);
    everything->setObjectName("saveCustomer");
    QObject::connect(everything, &QAction::triggered, parent, [=, &session] {
        saveDocument(parent, session, customerId(), "json", saveCustomerFile);
    });
    return {invoices, everything};
}

void saveEvidence(QWidget* parent, Session& session, const QString& disputeId)
{
    saveDocument(parent, session, disputeId, "pdf", saveEvidenceFile);
}

} // namespace billhook::ui
