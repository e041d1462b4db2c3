#include "tests/support/scratch.h"

#include "services/apps.h"
#include "services/browse.h"
#include "services/standings.h"
#include "stripe/entry.h"

namespace billhook::test {

Scratch::Scratch(Stock stock, Mode mode)
    : m_workspace(Workspace::create(path("workspace"), mode)), m_db(m_workspace.connect())
{
    if (stock >= Stock::Apps)
        applyAppsFile(db(), BILLHOOK_EXAMPLES "/apps.json", OtherApps::Keep);
    if (stock == Stock::AppsAndCatalog)
        deliver(catalogEvents());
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
            refreshStandings(db(), now);
        }
    });
}

QJsonObject Scratch::access(const QString& appId, const QString& userId, qint64 at)
{
    return toJson(accessOfUser(db(), {appId, userId}, storyTime(at)));
}

QJsonObject Scratch::show(const QString& id)
{
    refreshStandings(db(), now);
    const auto dossier = dossierOf(db(), id, now);
    return dossier ? toJson(*dossier) : QJsonObject();
}

QStringList Scratch::ids(const store::Query& query)
{
    refreshStandings(db(), now);
    store::Directory directory;
    QStringList found;
    for (const store::AnyRow& row : Browser(db(), directory, query).rows(0, 100'000))
        found << store::idOf(row);
    return found;
}

QList<Finding> Scratch::findings()
{
    refreshStandings(db(), now);
    return findingsMatching(db(), {}, now);
}

QStringList Scratch::dump(const QString& sql, int columns)
{
    QStringList rows = db().all(sql, {}, [&](store::Row& row) {
        QStringList cells;
        while (cells.size() < columns)
            cells << row.bytes().toPercentEncoding();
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
