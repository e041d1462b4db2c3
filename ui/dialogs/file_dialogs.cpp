#include "ui/dialogs/file_dialogs.h"

#include <QFileDialog>

namespace billhook::ui {
namespace {

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter,
                        QFileDialog::FileMode mode)
{
    auto* dialog = new QFileDialog(parent->window(), title, {}, filter + ";;" + Text::tr("All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    return dialog;
}

void chooseFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggested,
                      const std::function<void(const QString&)>& save)
{
    QFileDialog* dialog = fileDialog(parent, title, filter, QFileDialog::AnyFile);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suggested.section('.', -1));
    dialog->selectFile(suggested.section('/', -1));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& chosen) {
        if (chosen.contains(u"*."))
            dialog->setDefaultSuffix(chosen.section("*.", -1).chopped(1));
    });
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, save);
    dialog->open();
}

} // namespace

void chooseFilesToImport(QWidget* parent, Session& session)
{
    QFileDialog* dialog =
        fileDialog(parent, Text::tr("Open files of events"),
                   Text::tr("Stripe events and exports (*.json *.jsonl *.ndjson *.csv *.tsv *.txt *.log)"),
                   QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QFileDialog::filesSelected, &session, &Session::importFiles);
    dialog->open();
}

void chooseFolder(QWidget* parent, const QString& title, const std::function<void(const QString&)>& take)
{
    QFileDialog* dialog = fileDialog(parent, title, {}, QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, take);
    dialog->open();
}

void chooseWorkspace(QWidget* parent, Session& session)
{
    chooseFolder(parent, Text::tr("Open a workspace, or make one in an empty folder"),
                 [&session](const QString& folder) { emit session.workspaceWanted(folder); });
}

void chooseAppsFile(QWidget* parent, Session& session)
{
    QFileDialog* dialog = fileDialog(parent, Text::tr("Load an apps file"), Text::tr("Apps files (*.json)"),
                                     QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, &session, &Session::loadAppsFile);
    dialog->open();
}

void chooseUsersFile(QWidget* parent, const std::function<void(const QString&)>& take)
{
    QFileDialog* dialog =
        fileDialog(parent, Text::tr("Choose the app's users"),
                   Text::tr("CSV and SQLite files (*.csv *.tsv *.txt *.db *.sqlite *.sqlite3)"),
                   QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, take);
    dialog->open();
}

void chooseFixtureFile(QWidget* parent, const QString& suggestedName,
                       const std::function<void(const QString&)>& save)
{
    chooseFileToSave(parent, Text::tr("Save as a fixture"), Text::tr("JSON files (*.json)"),
                     suggestedName + ".json", save);
}

void chooseBackupFile(QWidget* parent, const QString& suggestedName,
                      const std::function<void(const QString&)>& save)
{
    chooseFileToSave(parent, Text::tr("Back up"), Text::tr("Billhook backups (*.sqlite)"),
                     suggestedName + ".sqlite", save);
}

void chooseExportFile(QWidget* parent, const QString& suggestedName, const QStringList& formats,
                      const std::function<void(const QString&)>& save)
{
    QStringList filters;
    for (const QString& format : formats)
        filters << Text::tr("%1 files (*.%2)").arg(format.toUpper(), format);
    chooseFileToSave(parent, Text::tr("Export"), filters.join(";;"), suggestedName + '.' + formats.first(),
                     save);
}

} // namespace billhook::ui
