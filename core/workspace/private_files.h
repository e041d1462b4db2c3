#pragma once

#include <QFile>

// A workspace holds customers' data, so its files are for their owner alone.
namespace billhook {

constexpr QFile::Permissions ownerOnly = QFile::ReadOwner | QFile::WriteOwner;

/// Call at program start. It also covers exports, and the files that libraries write.
void makeNewFilesPrivate();
/// Leaves an existing folder as it is. Returns whether the folder now exists.
bool makePrivateFolder(const QString& path);
/// SQLite gives a database's side files the same permissions.
void createPrivateFile(const QString& path);

/// Also moves the side files. The move is on disk when this returns. Throws an Error if it fails.
void moveDatabaseFiles(const QString& from, const QString& to);

} // namespace billhook
