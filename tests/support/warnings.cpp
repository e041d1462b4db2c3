#include "tests/support/warnings.h"

#include <QMap>
#include <QTest>
#include <mutex>

namespace billhook::test {
namespace {

struct WarningRecord {
    std::mutex mutex;
    QtMessageHandler printer = nullptr;
    QMap<QString, QStringList> expected; ///< By the part that they contain.
    QStringList unexpected;
};

WarningRecord& warningRecord()
{
    static WarningRecord record;
    return record;
}

void noteWarning(const QString& message)
{
    WarningRecord& record = warningRecord();
    const std::lock_guard lock(record.mutex);
    for (auto expected = record.expected.begin(); expected != record.expected.end(); ++expected) {
        if (message.contains(expected.key()))
            return expected->append(message);
    }
    record.unexpected << QString("%1: %2").arg(QTest::currentTestFunction(), message);
}

void handleMessage(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    if (type == QtWarningMsg || type == QtCriticalMsg)
        noteWarning(message);
    warningRecord().printer(type, context, message);
}

} // namespace

ExpectedWarnings::ExpectedWarnings(QString part) : m_part(std::move(part))
{
    const std::lock_guard lock(warningRecord().mutex);
    warningRecord().expected.insert(m_part, {});
}

ExpectedWarnings::~ExpectedWarnings()
{
    const std::lock_guard lock(warningRecord().mutex);
    warningRecord().expected.remove(m_part);
}

QStringList ExpectedWarnings::seen() const
{
    const std::lock_guard lock(warningRecord().mutex);
    return warningRecord().expected.value(m_part);
}

void watchForWarnings()
{
    warningRecord().printer = qInstallMessageHandler(handleMessage);
}

QStringList unexpectedWarnings()
{
    const std::lock_guard lock(warningRecord().mutex);
    return warningRecord().unexpected;
}

} // namespace billhook::test
