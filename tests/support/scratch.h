#pragma once

#include "mirror/ingest.h"
#include "queries/json_views.h"
#include "tests/support/story.h"
#include "workspace/workspace.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace billhook::test {

constexpr Instant storyTime(qint64 at)
{
    return fromUnix(start + at);
}

/// Under `with-postgres` a new schema there, encrypted. Otherwise plain SQLite.
NewWorkspace usualHome();

/// A real workspace in a folder that is removed afterwards.
class Scratch {
public:
    enum class Stock { Empty, Apps, AppsAndCatalog };

    /// The apps and the catalog come from resources/examples.
    explicit Scratch(Stock stock = Stock::AppsAndCatalog, Mode mode = Mode::Test,
                     const NewWorkspace& home = usualHome());

    const Workspace& workspace() const { return m_workspace; }
    store::Database& db();
    /// Closes the connection, for code that needs exclusive use of the workspace. `db()` reconnects.
    void disconnect() { m_db.reset(); }
    QString path(const QString& name) const { return m_folder.filePath(name); }
    /// Returns the file's path, which is outside the workspace.
    QString writeFile(const QString& name, const QByteArray& bytes) const;

    Receipt deliver(const QJsonObject& event);
    /// Customer summaries are refreshed after each event, as on a quiet server.
    void deliver(const Events& events);

    QJsonObject access(const QString& appId, const QString& userId, qint64 at);
    QJsonObject access(const Story& story, qint64 at) { return access(story.app, story.user, at); }
    /// As `show --json` gives it, or empty.
    QJsonObject show(const QString& id);
    QStringList ids(const store::Query& query);
    QList<Finding> findings();
    /// Every row that the statement gives, as text, with encrypted values decrypted.
    QStringList dump(const QString& sql, int columns);

    /// The clock for customer summaries and findings.
    Instant now = storyTime(2 * day);

private:
    QTemporaryDir m_folder;
    Workspace m_workspace;
    std::unique_ptr<store::Database> m_db;
};

QByteArray jsonLines(const Events& events);
QByteArray contentOf(const QString& path);

} // namespace billhook::test
