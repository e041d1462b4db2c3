#pragma once

#include "store/database.h"

#include <QDir>
#include <QJsonObject>

namespace billhook {

constexpr quint16 defaultPort = 4242;

/// Whether the console listens for webhooks, and where on loopback. Port 0 picks a free one.
struct ListenerSettings {
    bool enabled = true;
    quint16 port = defaultPort;
};

struct DemoSettings {
    Instant historyEnds{};
    int customers = 0;
};

struct NewWorkspace {
    QString name{}; ///< Empty for the folder's.
    std::optional<DemoSettings> demo{};
    bool isEncrypted = false;
    QUrl server{}; ///< Empty for SQLite.
    QString id{};  ///< Empty for a new one.
};

/// What the keychain holds for a workspace's database. The variables override both.
struct Keys {
    QString dataKey{}; ///< In base64.
    QString password{};
    QString problem{}; ///< Why the keychain could not be asked.
};

/// One Stripe account in one mode: a folder with its settings, and its database there or on a server.
class Workspace {
public:
    /// `chosen`, else BILLHOOK_WORKSPACE, else the user's data folder.
    static QString folderFor(const QString& chosen);
    /// A workspace's place in the user's data folder.
    static QString folderNamed(const QString& name);
    /// Those in the user's data folder and in `otherFolders` that can be opened, by name.
    static QList<Workspace> known(const QStringList& otherFolders);
    static bool existsIn(const QString& folder);
    /// These throw an Error that says what is wrong with the folder.
    static Workspace create(const QString& folder, Mode mode, const NewWorkspace& details = {});
    static Workspace open(const QString& folder);
    /// The first half of `create`, which writes nothing, so that secrets can be filed under its id.
    static Workspace plan(const QString& folder, Mode mode, const NewWorkspace& details);
    /// The second half. `fill` puts the database in its place; by default, an empty one.
    Workspace establish(const std::function<void()>& fill = {}) const;

    QString folder() const { return m_folder.absolutePath(); }
    QString pathOf(const QString& fileName) const { return m_folder.filePath(fileName); }
    /// Stays the same when the folder moves, so that its secrets can still be found.
    const QString& id() const { return m_id; }
    const QString& name() const { return m_name; }
    Mode mode() const { return m_mode; }

    bool isEncrypted() const { return m_isEncrypted; }
    bool isTeam() const { return !m_server.isEmpty(); }
    const QUrl& server() const { return m_server; }
    const Keys& keys() const { return m_keys; }
    Workspace with(const Keys& keys) const;
    /// The same workspace with its database there. Only `saveSettings` makes that last.
    Workspace on(const QUrl& server) const;
    store::Place place() const;
    /// Throws an Error if the key is missing or is no key.
    std::shared_ptr<const crypto::Sealer> sealer() const;

    /// The same workspace, whose database, settings and secrets cannot be changed through this handle.
    Workspace readOnly() const;
    bool isReadOnly() const { return m_isReadOnly; }
    bool isDemo() const { return m_demo.has_value(); }
    const std::optional<DemoSettings>& demo() const { return m_demo; }
    /// Removes a demo's settings and database, and nothing else in its folder.
    void discardDemo() const;
    ListenerSettings listener() const { return m_listener; }

    void saveListener(const ListenerSettings& listener);
    void saveSettings() const;
    /// A connection for the calling thread, to a database that is brought up to date.
    std::unique_ptr<store::Database> connect() const;

private:
    explicit Workspace(const QString& folder) : m_folder(QDir(folder).absolutePath()) {}
    void adopt(const QJsonObject& settings);

    QDir m_folder;
    QJsonObject m_settings; ///< As read, so that saving keeps what this version does not know.
    QString m_id;
    QString m_name;
    Mode m_mode = Mode::Test;
    ListenerSettings m_listener;
    std::optional<DemoSettings> m_demo;
    QUrl m_server;
    Keys m_keys;
    bool m_isEncrypted = false;
    bool m_isReadOnly = false;
};

} // namespace billhook
