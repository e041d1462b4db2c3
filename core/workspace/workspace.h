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
    QString name{}; ///< Empty to use the folder's name.
    std::optional<DemoSettings> demo{};
    bool isEncrypted = false;
    QUrl server{}; ///< Empty for SQLite.
    QString id{};  ///< Empty to generate a new id.
};

/// What the keychain holds for a workspace's database. Environment variables override the key and password.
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
    /// The path of the named workspace in the user's data folder.
    static QString folderNamed(const QString& name);
    /// The workspaces in the user's data folder and in `otherFolders` that can be opened, sorted by name.
    static QList<Workspace> known(const QStringList& otherFolders);
    static bool existsIn(const QString& folder);
    /// create() and open() throw an Error that says what is wrong with the folder.
    static Workspace create(const QString& folder, Mode mode, const NewWorkspace& details = {});
    static Workspace open(const QString& folder);
    /// The first half of create(). It writes nothing, so that secrets can first be stored under the new id.
    static Workspace plan(const QString& folder, Mode mode, const NewWorkspace& details);
    /// The second half of create(). `fill` puts the database in place; by default, an empty one.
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
    /// A copy that uses the database at `server`. The change is stored only by saveSettings().
    Workspace on(const QUrl& server) const;
    store::Place place() const;
    /// Throws an Error if the key is missing or is no key.
    std::shared_ptr<const crypto::Sealer> sealer() const;

    /// A copy through which the database, settings and secrets cannot be changed.
    Workspace readOnly() const;
    bool isReadOnly() const { return m_isReadOnly; }
    bool isDemo() const { return m_demo.has_value(); }
    const std::optional<DemoSettings>& demo() const { return m_demo; }
    /// Removes a demo's settings and database, and nothing else in its folder.
    void discardDemo() const;
    ListenerSettings listener() const { return m_listener; }

    void saveListener(const ListenerSettings& listener);
    void saveSettings() const;
    /// Opens a connection for the calling thread, and migrates the database if needed.
    std::unique_ptr<store::Database> connect() const;

private:
    explicit Workspace(const QString& folder) : m_folder(QDir(folder).absolutePath()) {}
    void adopt(const QJsonObject& settings);

    QDir m_folder;
    /// The file as read, so that saving keeps settings that this version does not know.
    QJsonObject m_settings;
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
