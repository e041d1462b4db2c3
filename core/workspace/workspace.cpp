#include "workspace/workspace.h"

#include "billing/json.h"
#include "billing/json_fields.h"
#include "store/migrations.h"
#include "store/settings.h"

#include <QJsonDocument>
#include <QLockFile>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUuid>

namespace billhook {
namespace {

constexpr auto settingsFile = "workspace.json";
constexpr auto databaseFile = "billhook.sqlite";
constexpr qint64 settingsFormat = 1;

/// The database holds customers' data. SQLite gives its side files the same permissions.
void createPrivateFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::Append, QFile::ReadOwner | QFile::WriteOwner))
        throw Error(Text::tr("Cannot create %1: %2").arg(path, file.errorString()));
}

} // namespace

QString Workspace::folderFor(const QString& chosen)
{
    const QString named = chosen.isEmpty() ? qEnvironmentVariable("BILLHOOK_WORKSPACE") : chosen;
    return named.isEmpty()
               ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/billhook/default"
               : named;
}

bool Workspace::existsIn(const QString& folder)
{
    return QDir(folder).exists(settingsFile);
}

Workspace Workspace::create(const QString& folder, Mode mode)
{
    Workspace workspace(folder);
    QLockFile creating(workspace.m_folder.filePath("init.lock"));
    if (!QDir().mkpath(folder) || !creating.tryLock(10'000))
        throw Error(Text::tr("Cannot create a workspace in %1: it is not a folder that you can write to.")
                        .arg(workspace.folder()));
    if (existsIn(folder))
        throw Error(Text::tr("There is already a workspace in %1.").arg(workspace.folder()));

    // The settings come last, so that a folder that has them also has its database.
    workspace.m_mode = mode;
    createPrivateFile(workspace.m_folder.filePath(databaseFile));
    workspace.connect();
    workspace.save({{"format", settingsFormat},
                    {"id", QUuid::createUuid().toString(QUuid::WithoutBraces)},
                    {"mode", nameOf(mode)}});
    return workspace;
}

Workspace Workspace::open(const QString& folder)
{
    Workspace workspace(folder);
    if (!existsIn(folder))
        throw Error(Text::tr("There is no workspace in %1. Make one with `billhook-cli init`.")
                        .arg(workspace.folder()));
    QFile file(workspace.m_folder.filePath(settingsFile));
    try {
        if (!file.open(QIODevice::ReadOnly))
            throw Error(file.errorString());
        workspace.adopt(parseJsonObject(file.read(maxJsonBytes)));
    } catch (const Error& error) {
        throw Error(file.fileName() + ": " + error.message());
    }
    return workspace;
}

void Workspace::adopt(const QJsonObject& settings)
{
    const Fields fields(settings);
    if (fields.integer("format") > settingsFormat)
        throw Error(Text::tr("written by a newer Billhook; upgrade to open it"));
    const std::optional<Mode> mode = named<Mode>(fields.text("mode"));
    if (!mode)
        fields.refuse("mode", Text::tr("must be test or live"));
    const Fields listener = fields.object("listener");
    const qint64 port = listener.integer("port").value_or(defaultPort);
    if (!std::in_range<quint16>(port))
        listener.refuse("port", Text::tr("must be from 0 to 65535"));

    m_id = fields.requiredText("id");
    m_name = fields.has("name") ? fields.text("name") : m_folder.dirName();
    m_mode = *mode;
    m_listener = {listener.flag("enabled", true), static_cast<quint16>(port)};
    m_settings = settings;
}

void Workspace::save(const QJsonObject& settings)
{
    QSaveFile file(m_folder.filePath(settingsFile));
    if (!file.open(QIODevice::WriteOnly) || file.write(QJsonDocument(settings).toJson()) < 0
        || !file.commit())
        throw Error(Text::tr("Cannot save %1: %2").arg(file.fileName(), file.errorString()));
    adopt(settings);
}

void Workspace::saveListener(const ListenerSettings& listener)
{
    QJsonObject settings = open(folder()).m_settings;
    settings["listener"] = QJsonObject{{"enabled", listener.enabled}, {"port", listener.port}};
    save(settings);
}

std::unique_ptr<store::Database> Workspace::connect() const
{
    const QString path = m_folder.filePath(databaseFile);
    // SQLite would quietly begin an empty one, and every user would drop to the free tier.
    if (!QFile::exists(path))
        throw store::StorageError(Text::tr("%1 is missing").arg(path));
    auto db = std::make_unique<store::Database>(path, m_mode, crypto::plainSealer());
    store::migrate(*db);
    store::pinMode(*db);
    return db;
}

} // namespace billhook
