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
};

/// One Stripe account in one mode: a folder with its settings and its database.
class Workspace {
public:
    /// `chosen`, else BILLHOOK_WORKSPACE, else the user's data folder.
    static QString folderFor(const QString& chosen);
    /// A workspace's place in the user's data folder.
    static QString folderNamed(const QString& name);
    /// Those in the user's data folder and in `otherFolders` that can be opened, by name.
    static QList<Workspace> known(const QStringList& otherFolders);
    static bool existsIn(const QString& folder);
    /// Both throw an Error that says what is wrong with the folder.
    static Workspace create(const QString& folder, Mode mode, const NewWorkspace& details = {});
    static Workspace open(const QString& folder);

    QString folder() const { return m_folder.absolutePath(); }
    QString pathOf(const QString& fileName) const { return m_folder.filePath(fileName); }
    /// Stays the same when the folder moves, so that its secrets can still be found.
    const QString& id() const { return m_id; }
    const QString& name() const { return m_name; }
    Mode mode() const { return m_mode; }

    /// The same workspace, whose database, settings and secrets cannot be changed through this handle.
    Workspace readOnly() const;
    bool isReadOnly() const { return m_isReadOnly; }
    bool isDemo() const { return m_demo.has_value(); }
    const std::optional<DemoSettings>& demo() const { return m_demo; }
    /// Removes a demo's settings and database, and nothing else in its folder.
    void discardDemo() const;
    ListenerSettings listener() const { return m_listener; }

    void saveListener(const ListenerSettings& listener);
    /// A connection for the calling thread, to a database that is brought up to date.
    std::unique_ptr<store::Database> connect() const;

private:
    explicit Workspace(const QString& folder) : m_folder(QDir(folder).absolutePath()) {}
    void adopt(const QJsonObject& settings);
    void save(const QJsonObject& settings);

    QDir m_folder;
    QJsonObject m_settings; ///< As read, so that saving keeps what this version does not know.
    QString m_id;
    QString m_name;
    Mode m_mode = Mode::Test;
    ListenerSettings m_listener;
    std::optional<DemoSettings> m_demo;
    bool m_isReadOnly = false;
};

} // namespace billhook
