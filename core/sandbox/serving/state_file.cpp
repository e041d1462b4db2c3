#include "sandbox/serving/state_file.h"

#include "base/log.h"
#include "sandbox/serving/faults.h"
#include "sandbox/serving/state_upgrade.h"

#include <QJsonDocument>
#include <QSaveFile>

namespace billhook::sandbox {
namespace {

constexpr int stateFormat = 2;

QByteArray lineOf(const Sandbox& sandbox, Resources changed)
{
    // Faults are for one run.
    changed.removeIf(
        [](const Resource& resource) { return resource.kind() == QLatin1StringView(faultKind); });
    const QJsonObject line{{"format", stateFormat},
                           {"ahead", sandbox.secondsAhead},
                           {"now", sandbox.store().now()},
                           {"changed", arrayOf(changed)}};
    return '\n' + QJsonDocument(line).toJson(QJsonDocument::Compact);
}

[[noreturn]] void failWith(const QFileDevice& file, const QString& reason = {})
{
    throw Error(Text::tr("The sandbox cannot use %1: %2")
                    .arg(file.fileName(), reason.isEmpty() ? file.errorString() : reason));
}

/// Empty for a line that a crash cut short. Every commit begins the same, so anything else is not one.
Resource commitIn(const QFile& file, const QByteArray& text)
{
    constexpr QByteArrayView beginning = R"({"ahead":)";
    QJsonParseError parsing;
    Resource line = QJsonDocument::fromJson(text, &parsing).object();
    const bool isCutShort = line.json().isEmpty() && parsing.error != QJsonParseError::GarbageAtEnd
                            && (text.startsWith(beginning) || beginning.startsWith(text));
    if (!isCutShort && (!line.has("now") || !line["changed"].isArray()))
        failWith(file, Text::tr("it is not a sandbox's state file."));
    if (line.number("format") > stateFormat)
        failWith(file, Text::tr("a newer version of Billhook wrote it."));
    return line;
}

} // namespace

void StateFile::write(const Sandbox& sandbox)
{
    constexpr qsizetype perLine = 100;
    QSaveFile file(m_file.fileName());
    const Resources all = sandbox.store().everything();
    if (!file.open(QIODevice::WriteOnly))
        failWith(file);
    for (qsizetype from = 0; from <= all.size(); from += perLine)
        file.write(lineOf(sandbox, all.mid(from, perLine)));
    if (!file.commit())
        failWith(file);
    if (!m_file.open(QIODevice::Append))
        failWith(m_file);
}

void StateFile::load(Sandbox& sandbox)
{
    if (!m_file.open(QIODevice::ReadOnly))
        failWith(m_file);
    qsizetype written = 0;
    sandbox.change([&](ObjectStore& store) {
        bool isOlder = false;
        while (!m_file.atEnd()) {
            const Resource line = commitIn(m_file, m_file.readLine().trimmed());
            for (const Resource& resource : line.children("changed")) {
                if (resource.has("id"))
                    store.put(resource);
                ++written;
            }
            store.moveClock(line.number("now"));
            m_secondsAhead = std::max(m_secondsAhead, line.number("ahead"));
            isOlder = line.has("now") ? !line.has("format") : isOlder;
        }
        store.reseed(QRandomGenerator::global()->generate());
        if (isOlder) {
            upgradeFromFormat1(store);
            written = std::numeric_limits<qsizetype>::max();
        }
    });
    sandbox.secondsAhead = m_secondsAhead;
    m_file.close();
    // The file only grows while the sandbox runs, so it is written anew once most of it is out of date.
    if (written > 2 * sandbox.store().size())
        write(sandbox);
    else if (!m_file.open(QIODevice::Append))
        failWith(m_file);
}

void StateFile::append(const Sandbox& sandbox, const Resources& changed)
{
    if (std::exchange(m_secondsAhead, sandbox.secondsAhead) == sandbox.secondsAhead && changed.isEmpty())
        return;
    if (m_file.write(lineOf(sandbox, changed)) < 0 || !m_file.flush())
        qCWarning(sandboxLog).noquote()
            << "The sandbox cannot save to" << m_file.fileName() + ':' << m_file.errorString();
}

} // namespace billhook::sandbox
