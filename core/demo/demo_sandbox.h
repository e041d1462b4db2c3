#pragma once

#include "demo/sandbox_thread.h"
#include "sync/local_account.h"
#include "workspace/lock.h"

#include <QFile>

namespace billhook {

/// The file with the demo's account. It is there once the demo's history is complete.
QString demoAccountFile(const Workspace& workspace);

/// Held by the one program that makes, runs or resets the demo's account.
class DemoLock : public WorkspaceLock {
public:
    explicit DemoLock(const Workspace& workspace) : WorkspaceLock(workspace, "sandbox") {}
};

/// The demo's account, served from a thread of its own. If another program already serves it, this object
/// only holds that program's address.
class DemoSandbox : public LocalServer {
public:
    /// Waits until the server is up. Throws an Error if it cannot start.
    DemoSandbox(const Workspace& workspace, const Clock& realTime);
    ~DemoSandbox() override;
    Q_DISABLE_COPY_MOVE(DemoSandbox)

    QUrl address() const override { return m_address; }
    void sendWebhooksTo(quint16 port) override;

private:
    void serve(const Workspace& workspace, const Clock& realTime);

    DemoLock m_lock;
    QFile m_addressFile;
    QUrl m_address;
    std::optional<SandboxThread> m_served;
};

} // namespace billhook
