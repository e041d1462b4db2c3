#pragma once

#include "ui/shell/session.h"

// None of these blocks: each opens its dialog, and acts if a file is chosen.
namespace billhook::ui {

void chooseFilesToImport(QWidget* parent, Session& session);
void chooseWorkspace(QWidget* parent, Session& session);
void chooseFolder(QWidget* parent, const QString& title, const std::function<void(const QString&)>& take);
void chooseAppsFile(QWidget* parent, Session& session);
void chooseUsersFile(QWidget* parent, const std::function<void(const QString&)>& take);
void chooseFixtureFile(QWidget* parent, const QString& suggestedName,
                       const std::function<void(const QString&)>& save);
void chooseBackupFile(QWidget* parent, const QString& suggestedName,
                      const std::function<void(const QString&)>& save);
/// `formats` are extensions, the default first.
void chooseExportFile(QWidget* parent, const QString& suggestedName, const QStringList& formats,
                      const std::function<void(const QString&)>& save);

} // namespace billhook::ui
