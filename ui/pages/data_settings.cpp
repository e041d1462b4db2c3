#include "ui/pages/data_settings.h"

#include "runtime/opening.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"
#include "upkeep/backup.h"

#include <QLineEdit>

namespace billhook::ui {
namespace {

QString roleSentence(store::Role role)
{
    const std::array sentences{Text::tr("You are a viewer, so you can look but change nothing."),
                               Text::tr("You are in support, so you can fix but not set up or purge."),
                               Text::tr("You are an admin."), Text::tr("You are its owner.")};
    return sentences.at(static_cast<size_t>(role));
}

void startBackup(Session& session, const QString& path)
{
    session.tasks().start(
        Text::tr("Backing up"), Text::tr("No backup was made"),
        [path, now = session.engine().realClock()()](store::Database& db, const Progress&) {
            return Notice{Tone::Good, Text::tr("Backed up to %1.").arg(backUp(db, path, now).path)};
        });
}

} // namespace

void addDataCard(CardColumn& cards, Session& session)
{
    const Workspace& workspace = session.engine().workspace();
    QLabel* place = paragraph(workspace.isTeam() ? workspace.server().toString() : workspace.folder(), "");
    place->setObjectName("dataPlace");
    place->setTextInteractionFlags(Qt::TextSelectableByMouse);
    if (workspace.isTeam())
        whenDone(
            session.engine().reader().run([](store::Database& db) { return db.dialect().role(); }), place,
            [place](store::Role role) { place->setText(place->text() + '\n' + roleSentence(role)); },
            [place](const QString& cause) { place->setText(place->text() + '\n' + cause); });

    QPushButton* backup = pushButton(Text::tr("Back up…"), "backUp");
    backup->setEnabled(!session.isReadOnly());
    QObject::connect(backup, &QPushButton::clicked, backup, [backup, &session] {
        chooseBackupFile(backup,
                         "billhook-" + toUtc(session.engine().realClock()()).toString("yyyy-MM-dd-HHmm"),
                         [&session](const QString& path) { startBackup(session, path); });
    });

    QVBoxLayout* card = cards.addCard(
        workspace.isTeam() ? Text::tr("Team database") : Text::tr("Workspace folder"),
        Text::tr(
            "A backup is one file, and work goes on while it is made. To bring one back, close Billhook and "
            "run billhook-cli restore."));
    card->addWidget(place);
    card->addLayout(rowOf({backup}));
}

void addEncryptionCard(CardColumn& cards, Session& session)
{
    const Workspace workspace = session.engine().workspace();
    if (!workspace.isEncrypted()) {
        cards.addCard(Text::tr("Encryption"),
                      Text::tr("This workspace is not encrypted. Those made for live mode are."));
        return;
    }
    auto* field = new QLineEdit;
    field->setObjectName("recoveryKey");
    field->setAccessibleName(Text::tr("Recovery key"));
    field->setPlaceholderText(Text::tr("Recovery key"));
    field->setEchoMode(QLineEdit::Password);
    field->setMinimumWidth(400);
    QPushButton* show = pushButton(Text::tr("Show"), "showRecoveryKey");
    QPushButton* store = pushButton(Text::tr("Store"), "storeRecoveryKey");
    auto* problem = new Banner("keyProblem");

    const auto refuse = [problem](const QString& cause) {
        problem->setNotice({Tone::Bad, Text::tr("The workspace stays locked"), {cause}});
    };
    // The one field either shows the key or takes it.
    const auto adapt = [=](bool hasKey) {
        field->setReadOnly(hasKey);
        show->setVisible(hasKey);
        store->setVisible(!hasKey);
    };
    QObject::connect(show, &QPushButton::clicked, field, [=] {
        const bool wasHidden = field->echoMode() == QLineEdit::Password;
        field->setEchoMode(wasHidden ? QLineEdit::Normal : QLineEdit::Password);
        show->setText(wasHidden ? Text::tr("Hide") : Text::tr("Show"));
    });
    QObject::connect(field, &QLineEdit::returnPressed, store, [store] {
        if (store->isVisible())
            store->click();
    });
    QObject::connect(store, &QPushButton::clicked, field, [=, &session] {
        whenDone(
            importDataKey(workspace, field->text()), field, [&session] { emit session.reopeningWanted(); },
            refuse);
    });

    QVBoxLayout* card = cards.addCard(
        Text::tr("Encryption"),
        Text::tr(
            "Names, emails, events and notes are encrypted. Without the recovery key, nothing can open this "
            "workspace or its backups, so keep a copy in a password manager."));
    card->addLayout(rowOf({field, show, store}));
    card->addWidget(problem);
    adapt(false);
    whenDone(
        exportDataKey(workspace), field,
        [=](const QString& key) {
            field->setText(key);
            adapt(true);
        },
        refuse);
}

} // namespace billhook::ui
