#pragma once

#include <QFile>

// A workspace holds customers' data, so its files are for their owner alone.
namespace billhook {

constexpr QFile::Permissions ownerOnly = QFile::ReadOwner | QFile::WriteOwner;

/// For a program's start. It covers what libraries write too, and exports.
void makeNewFilesPrivate();
/// One that exists is left as it is. Gives whether it is there now.
bool makePrivateFolder(const QString& path);
/// SQLite gives a database's side files the same permissions.
void createPrivateFile(const QString& path);

/// Both take the side files along. The move is on disk when it returns, and throws an Error if it fails.
void moveDatabaseFiles(const QString& from, const QString& to);
void removeDatabaseFiles(const QString& path);

} // namespace billhook
