#include "workspace/private_files.h"

#include "base/error.h"

#include <QDir>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace billhook {
namespace {

bool flushToDisk(const QString& path)
{
    const int handle = open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC);
    const bool isFlushed = handle >= 0 && fsync(handle) == 0;
    close(handle);
    return isFlushed;
}

} // namespace

void makeNewFilesPrivate()
{
    umask(S_IRWXG | S_IRWXO);
}

bool makePrivateFolder(const QString& path)
{
    const QFileInfo folder(path);
    return (QDir().mkpath(folder.path()) && QDir().mkdir(path, ownerOnly | QFile::ExeOwner))
           || folder.isDir();
}

void createPrivateFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::Append, ownerOnly))
        throw Error(Text::tr("Cannot create %1: %2").arg(path, file.errorString()));
}

void moveDatabaseFiles(const QString& from, const QString& to)
{
    // A log that stayed behind would be played into the next database of that name.
    QFile::remove(from + "-shm");
    for (const char* suffix : {"-wal", "-journal", ""}) {
        if (QFile file(from + suffix);
            file.exists() && !(flushToDisk(file.fileName()) && file.rename(to + suffix)))
            throw Error(
                Text::tr("Cannot move %1 to %2: %3").arg(file.fileName(), to + suffix, file.errorString()));
    }
    flushToDisk(QFileInfo(to).path()); // not every file system can
}

} // namespace billhook
