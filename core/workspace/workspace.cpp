#include "workspace/workspace.h"

#include "base/json.h"
#include "base/json_fields.h"
#include "base/log.h"
#include "store/identity.h"
#include "workspace/lock.h"
#include "workspace/private_files.h"

#include <QJsonDocument>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUrl>
#include <QUuid>

namespace billhook {
namespace {

constexpr auto settingsFile = "workspace.json";
/// Format 2 has `database` or `encrypted`, which an older Billhook must not ignore.
constexpr qint64 settingsFormat = 2;

void requireFree(const QString& folder)
{
    if (Workspace::existsIn(folder))
        throw Error(Text::tr("There is already a workspace in %1.").arg(folder));
}

} // namespace

QString Workspace::folderFor(const QString& chosen)
{
    const QString named = chosen.isEmpty() ? qEnvironmentVariable("BILLHOOK_WORKSPACE") : chosen;
    return named.isEmpty() ? folderNamed("default") : named;
}

QString Workspace::folderNamed(const QString& name)
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/billhook/"
           + QUrl::toPercentEncoding(name, {}, ".");
}

QList<Workspace> Workspace::known(const QStringList& otherFolders)
{
    QStringList folders = otherFolders;
    for (const QFileInfo& folder : QDir(folderNamed({})).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        folders << folder.absoluteFilePath();
    folders.removeDuplicates();

    QList<Workspace> workspaces;
    for (const QString& folder : std::as_const(folders)) {
        try {
            workspaces << open(folder);
        } catch (const Error& error) {
            // Moved or removed since. Opening it by hand says what is wrong.
            logWorkaround(storeLog(), "Opening a listed workspace", error);
        }
    }
    std::ranges::sort(workspaces, {},
                      [](const Workspace& w) { return std::tuple(w.name().toCaseFolded(), w.mode()); });
    return workspaces;
}

bool Workspace::existsIn(const QString& folder)
{
    return QDir(folder).exists(settingsFile);
}

Workspace Workspace::create(const QString& folder, Mode mode, const NewWorkspace& details)
{
    return plan(folder, mode, details).establish();
}

Workspace Workspace::plan(const QString& folder, Mode mode, const NewWorkspace& details)
{
    Workspace workspace(folder);
    requireFree(workspace.folder());
    QJsonObject settings{
        {"format", details.isEncrypted ? settingsFormat : 1},
        {"id", details.id.isEmpty() ? QUuid::createUuid().toString(QUuid::WithoutBraces) : details.id},
        {"mode", nameOf(mode)}};
    if (!details.name.isEmpty())
        settings["name"] = details.name;
    if (details.isEncrypted)
        settings["encrypted"] = true;
    if (details.demo) {
        settings["demo"] = QJsonObject{{"history_ends", toUnix(details.demo->historyEnds)},
                                       {"customers", details.demo->customers}};
        // The usual port is left to real work.
        settings["listener"] = QJsonObject{{"port", 0}};
    }
    workspace.adopt(settings);
    return details.server.isEmpty() ? workspace : workspace.on(details.server);
}

Workspace Workspace::establish(const std::function<void()>& fill) const
{
    WorkspaceLock creating(*this, "init");
    if (!makePrivateFolder(folder()) || !QFileInfo(folder()).isWritable()
        || !creating.tryFor(std::chrono::seconds(10)))
        throw Error(Text::tr("Cannot create a workspace in %1: it is not a folder that you can write to.")
                        .arg(folder()));
    requireFree(folder());

    // The settings come last, so that a folder that has them also has its database.
    if (fill) {
        fill();
    } else {
        const std::shared_ptr<const crypto::Sealer> sealing = sealer();
        if (!isTeam())
            createPrivateFile(place().file);
        store::Database db(place(), m_mode, sealing);
        // An earlier try may have got this far.
        if (!store::identityOf(db))
            store::beginWorkspace(db, m_id);
        connect();
    }
    saveSettings();
    return *this;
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
    m_isEncrypted = fields.flag("encrypted");
    m_server = fields.has("database") ? store::teamAddress(fields.text("database")) : QUrl();
    // A team's webhooks go to its servers.
    m_listener = {listener.flag("enabled", !isTeam()), static_cast<quint16>(port)};
    if (const Fields demo = fields.object("demo"); demo.has("history_ends"))
        m_demo = {*demo.time("history_ends"), demo.value("customers").toInt()};
    m_settings = settings;
}

Workspace Workspace::with(const Keys& keys) const
{
    Workspace copy = *this;
    copy.m_keys = keys;
    return copy;
}

Workspace Workspace::on(const QUrl& server) const
{
    QJsonObject settings = m_settings;
    settings["format"] = settingsFormat;
    settings["database"] = server.toString(QUrl::FullyEncoded);
    Workspace copy = *this;
    copy.adopt(settings);
    return copy;
}

Workspace Workspace::readOnly() const
{
    Workspace copy = *this;
    copy.m_isReadOnly = true;
    return copy;
}

void Workspace::discardDemo() const
{
    if (m_isReadOnly)
        throw store::ReadOnly();
    if (!isDemo())
        throw Error(Text::tr("The workspace in %1 is not a demo.").arg(folder()));
    const QString database = place().file;
    for (const QString& path : {database + "-wal", database + "-shm", database, pathOf(settingsFile)}) {
        if (QFile file(path); file.exists() && !file.remove())
            throw Error(Text::tr("Cannot remove %1: %2").arg(path, file.errorString()));
    }
}

void Workspace::saveSettings() const
{
    if (m_isReadOnly)
        throw store::ReadOnly();
    QSaveFile file(pathOf(settingsFile));
    if (!file.open(QIODevice::WriteOnly) || !file.setPermissions(ownerOnly)
        || file.write(QJsonDocument(m_settings).toJson()) < 0 || !file.commit())
        throw Error(Text::tr("Cannot save %1: %2").arg(file.fileName(), file.errorString()));
}

void Workspace::saveListener(const ListenerSettings& listener)
{
    QJsonObject settings = open(folder()).m_settings;
    settings["listener"] = QJsonObject{{"enabled", listener.enabled}, {"port", listener.port}};
    Workspace changed = *this;
    changed.adopt(settings);
    changed.saveSettings();
    *this = changed;
}

} // namespace billhook
