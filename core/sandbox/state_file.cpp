#include "sandbox/state_file.h"

#include "base/log.h"

#include <QJsonDocument>
#include <QSaveFile>

namespace billhook::sandbox {
namespace {

QByteArray lineOf(const Sandbox& sandbox, const Resources& changed)
{
    const QJsonObject line{
        {"ahead", sandbox.secondsAhead}, {"now", sandbox.store().now()}, {"changed", arrayOf(changed)}};
    return '\n' + QJsonDocument(line).toJson(QJsonDocument::Compact);
}

[[noreturn]] void failWith(const QFileDevice& file)
{
    throw Error(Text::tr("The sandbox cannot use %1: %2").arg(file.fileName(), file.errorString()));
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
}

void StateFile::load(Sandbox& sandbox)
{
    if (!m_file.open(QIODevice::ReadOnly))
        failWith(m_file);
    sandbox.change([&](ObjectStore& store) {
        while (!m_file.atEnd()) {
            const Resource line = QJsonDocument::fromJson(m_file.readLine()).object();
            for (const Resource& resource : line.children("changed"))
                store.put(resource);
            store.moveClock(line.number("now"));
            m_secondsAhead = std::max(m_secondsAhead, line.number("ahead"));
        }
    });
    sandbox.secondsAhead = m_secondsAhead;
    m_file.close();
    if (!m_file.open(QIODevice::Append))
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
