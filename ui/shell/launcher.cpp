#include "ui/shell/launcher.h"

#include "demo/demo.h"
#include "runtime/opening.h"
#include "ui/shell/workspace_switcher.h"

namespace billhook::ui {
namespace {

constexpr auto lastSwitchedTo = "workspaces/last";

/// Makes a test mode workspace, but never among someone's other files.
Workspace openOrCreate(const QString& folder)
{
    const bool isFree = !QFileInfo::exists(folder) || (QFileInfo(folder).isDir() && QDir(folder).isEmpty());
    return isFree ? Workspace::create(folder, Mode::Test) : Workspace::open(folder);
}

/// People's own files stay apart from made-up customers, even if the default workspace is a demo.
Workspace workspaceForFiles()
{
    const Workspace usual = openOrCreate(Workspace::folderNamed("default"));
    return usual.isDemo() ? openOrCreate(Workspace::folderNamed("files")) : usual;
}

} // namespace

Launcher::Launcher(Clock realTime, api::Log log, std::function<void(MainWindow&, Session&)> addPages)
    : m_realTime(std::move(realTime)), m_log(std::move(log)), m_addPages(std::move(addPages))
{
    connect(&m_links, &LinkServer::received, this, &Launcher::followLink);
}

void Launcher::start(const Start& start)
{
    m_isReadOnly = start.isReadOnly;
    // There is no window yet that the keychain could hold up.
    const Workspace workspace = workspaceFor(start);
    open(needsUnlocking(workspace) ? awaited(unlockedInRole(workspace)) : workspace);
    if (!start.files.isEmpty())
        m_session->importFiles(start.files);
    if (!start.link.isEmpty())
        followLink(start.link);
}

Link Launcher::home() const
{
    if (!m_session)
        return {};
    return {m_session->engine().workspace().mode(),
            m_session->syncer().status().account.value_or(Account()).id};
}

void Launcher::followLink(const QString& link)
{
    // The first workspace may still be waiting for the keychain.
    if (!m_window)
        return QTimer::singleShot(std::chrono::milliseconds(200), this, [this, link] { followLink(link); });
    m_window->setWindowState(m_window->windowState() & ~Qt::WindowMinimized);
    m_window->raise();
    m_window->activateWindow();
    m_window->openLink(link);
}

Workspace Launcher::workspaceFor(const Start& start) const
{
    if (start.wantsDemo)
        return demoIn(start.folder);
    if (!start.folder.isEmpty() || !qEnvironmentVariableIsEmpty("BILLHOOK_WORKSPACE"))
        return openOrCreate(Workspace::folderFor(start.folder));
    for (const QString& folder : {Preferences().value(lastSwitchedTo).toString(), Workspace::folderFor({})}) {
        if (!folder.isEmpty() && Workspace::existsIn(folder))
            return Workspace::open(folder);
    }
    return start.files.isEmpty() ? demoIn({}) : workspaceForFiles();
}

Workspace Launcher::demoIn(const QString& folder) const
{
    return openDemo(folder.isEmpty() ? Workspace::folderNamed("demo") : folder, m_realTime());
}

void Launcher::open(const Workspace& workspace)
{
    useLanguage(Preferences().language());
    m_session = std::make_unique<Session>(m_isReadOnly ? workspace.readOnly() : workspace, m_realTime, m_log);
    m_window = std::make_unique<MainWindow>(*m_session);
    m_addPages(*m_window, *m_session);
    rememberWorkspace(workspace);
    m_window->show();

    // Queued, because each of these destroys the widget that asked for it.
    const auto on = [this]<class... Values>(void (Session::*signal)(Values...), const auto& slot) {
        const auto leave = [this, slot](Values... values) {
            m_window->confirmLeaving(std::bind_front(slot, values...));
        };
        connect(m_session.get(), signal, this, leave, Qt::QueuedConnection);
    };
    on(&Session::workspaceWanted,
       [this](const QString& folder) { switchTo([&] { return openOrCreate(folder); }); });
    on(&Session::reopeningWanted, [this] { reopen(); });
    on(&Session::languageChanged,
       [this] { reopen([this, page = m_window->currentPageId()] { m_window->showPage(page); }); });
    on(&Session::readOnlyWanted, [this](bool isReadOnly) {
        m_isReadOnly = isReadOnly;
        reopen();
    });
    on(&Session::demoWanted, [this] { switchTo([this] { return demoIn({}); }); });
    on(&Session::demoResetWanted, [this] { resetDemo(); });
    on(&Session::importElsewhereWanted, [this](const QStringList& files) {
        switchTo(workspaceForFiles, [this, files] { m_session->importFiles(files); });
    });
}

/// Before the next one opens, since that may need the same port.
void Launcher::close()
{
    m_window->setAttribute(Qt::WA_QuitOnClose, false);
    m_window->close();
    m_window.reset();
    m_session.reset();
}

void Launcher::switchTo(const std::function<Workspace()>& find, const std::function<void()>& then)
{
    try {
        const Workspace workspace = find();
        Preferences().setValue(lastSwitchedTo, workspace.folder());
        workspace.folder() == m_session->engine().workspace().folder() ? then()
                                                                       : replaceWith(workspace, then);
    } catch (const Error& error) {
        sayWhyNot(error.message());
    }
}

void Launcher::reopen(const std::function<void()>& then)
{
    try {
        replaceWith(Workspace::open(m_session->engine().workspace().folder()), then);
    } catch (const Error& error) {
        sayWhyNot(error.message());
    }
}

void Launcher::replaceWith(const Workspace& workspace, const std::function<void()>& then)
{
    const auto swap = [this, then](const Workspace& ready) {
        close();
        open(ready);
        then();
    };
    m_unlocking.cancel();
    if (needsUnlocking(workspace))
        m_unlocking.replaceWith(unlockedInRole(workspace), swap,
                                [this](const QString& cause) { sayWhyNot(cause); });
    else
        swap(workspace);
}

void Launcher::sayWhyNot(const QString& cause)
{
    emit m_session->noticeWanted({Tone::Bad, tr("That workspace cannot be opened"), {cause}});
}

void Launcher::resetDemo()
{
    const Workspace demo = m_session->engine().workspace();
    close();
    try {
        open(billhook::resetDemo(demo, m_realTime()));
    } catch (const Error& error) {
        open(demo);
        emit m_session->noticeWanted({Tone::Bad, tr("The demo was not reset"), {error.message()}});
    }
}

} // namespace billhook::ui
