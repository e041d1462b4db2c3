#include "tests/support/scratch.h"

#include "mirror/apps/apps.h"
#include "mirror/customer_summaries.h"
#include "queries/browse.h"
#include "stripe/entry.h"
#include "tests/support/paths.h"

namespace billhook::test {

NewWorkspace usualHome()
{
    static int made = 0;
    const QString server = qEnvironmentVariable("TEST_DATABASE");
    if (server.isEmpty())
        return {};
    return {.isEncrypted = true, .server = QUrl(server + "?schema=scratch_" + QString::number(++made))};
}

Scratch::Scratch(Stock stock, Mode mode, const NewWorkspace& home)
    : m_workspace(Workspace::create(path("workspace"), mode, home))
{
    if (stock >= Stock::Apps)
        applyAppsFile(db(), examplePath("apps.json"), OtherApps::Keep);
    if (stock == Stock::AppsAndCatalog)
        deliver(catalogEvents());
}

store::Database& Scratch::db()
{
    if (!m_db)
        m_db = m_workspace.connect();
    return *m_db;
}

QString Scratch::writeFile(const QString& name, const QByteArray& bytes) const
{
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw Error(file.errorString());
    return file.fileName();
}

Receipt Scratch::deliver(const QJsonObject& event)
{
    Receipt receipt;
    db().write([&] {
        receipt = ingest(db(), {stripe::readEntry(event, db().mode()), encoded(event), {now, Via::Webhook}});
    });
    return receipt;
}

void Scratch::deliver(const Events& events)
{
    db().write([&] {
        for (const QJsonObject& event : events) {
            deliver(event);
            refreshSummaries(db(), now);
        }
    });
}

QJsonObject Scratch::access(const QString& appId, const QString& userId, qint64 at)
{
    return toJson(accessOfUser(db(), {appId, userId}, storyTime(at)));
}

QJsonObject Scratch::show(const QString& id)
{
    refreshSummaries(db(), now);
    const auto details = objectDetailsOf(db(), id, now);
    return details ? toJson(*details) : QJsonObject();
}

QStringList Scratch::ids(const store::Query& query)
{
    refreshSummaries(db(), now);
    store::Directory directory;
    QStringList found;
    for (const store::AnyRow& row : Browser(db(), directory, query).rows(0, 100'000))
        found << store::idOf(row);
    return found;
}

QList<Finding> Scratch::findings()
{
    refreshSummaries(db(), now);
    return findingsMatching(db(), {}, now);
}

QStringList Scratch::dump(const QString& sql, int columns)
{
    QStringList rows = db().all(sql, {}, [&](store::Row& row) {
        QStringList cells;
        while (cells.size() < columns) {
            const QByteArray stored = row.bytes();
            cells << db().sealer().open(stored).value_or(stored).toPercentEncoding();
        }
        return cells.join('|');
    });
    rows.sort();
    return rows;
}

QByteArray jsonLines(const Events& events)
{
    QByteArray lines;
    for (const QJsonObject& event : events)
        lines += encoded(event) + '\n';
    return lines;
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace billhook::test
