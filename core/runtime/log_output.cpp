#include "runtime/log_output.h"

#include "base/log.h"
#include "workspace/private_files.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <mutex>

namespace billhook {
namespace {

constexpr qint64 largestLogFile = 1 << 20;

struct LogOutput {
    std::mutex mutex;
    Clock realTime;
    QString file;
};

/// Never destroyed, since Qt may still log while the program ends.
LogOutput& logOutput()
{
    static auto* output = new LogOutput;
    return *output;
}

const char* levelName(QtMsgType type)
{
    switch (type) {
    case QtDebugMsg:
        return "debug";
    case QtInfoMsg:
        return "info";
    case QtWarningMsg:
        return "warning";
    case QtCriticalMsg:
    case QtFatalMsg:
        break;
    }
    return "error";
}

void printLogLine(const QByteArray& line)
{
    std::fwrite(line.data(), 1, line.size(), stderr);
}

/// A line that the file cannot take is still on standard error.
void appendLogLine(const QString& path, const QByteArray& line)
{
    if (QFileInfo(path).size() > largestLogFile) {
        QFile::remove(path + ".1");
        QFile::rename(path, path + ".1");
    }
    QFile file(path);
    if (makePrivateFolder(QFileInfo(path).path()) && file.open(QIODevice::Append, ownerOnly))
        file.write(line);
}

void writeAsText(QtMsgType, const QMessageLogContext&, const QString& message)
{
    printLogLine(redacted(message).toUtf8() + '\n');
}

void writeAsJson(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    LogOutput& output = logOutput();
    const std::lock_guard lock(output.mutex);
    const QJsonObject json{{"time", toIso(output.realTime())},
                           {"level", levelName(type)},
                           {"category", context.category},
                           {"message", redacted(message)}};
    const QByteArray line = QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
    printLogLine(line);
    if (!output.file.isEmpty())
        appendLogLine(output.file, line);
}

} // namespace

void logAsText()
{
    qInstallMessageHandler(writeAsText);
}

void logAsJson(const Clock& realTime, const QString& file)
{
    LogOutput& output = logOutput();
    const std::lock_guard lock(output.mutex);
    output.realTime = realTime;
    output.file = file;
    qInstallMessageHandler(writeAsJson);
}

} // namespace billhook
