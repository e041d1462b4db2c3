#include "demo/demo_sandbox.h"

#include "sandbox/serving/server.h"
#include "stripe/credentials.h"
#include "workspace/secrets.h"

#include <QDeadlineTimer>

namespace billhook {

QString demoAccountFile(const Workspace& workspace)
{
    return workspace.pathOf("sandbox.jsonl");
}

DemoSandbox::DemoSandbox(const Workspace& workspace, const Clock& realTime)
    : m_lock(workspace), m_addressFile(workspace.pathOf("sandbox.address"))
{
    if (!QFile::exists(demoAccountFile(workspace)))
        throw Error(Text::tr("The demo's history is not finished. Open it in the console, or run "
                             "`billhook-cli init --demo`."));
    // Whoever holds the lock writes the address once the account is loaded.
    for (const QDeadlineTimer deadline(std::chrono::minutes(1));
         !m_lock.tryFor(std::chrono::milliseconds(100));) {
        QFile told(m_addressFile.fileName());
        m_address = told.open(QIODevice::ReadOnly) ? QUrl::fromEncoded(told.read(100)) : QUrl();
        if (stripe::isLoopback(m_address))
            return;
        if (deadline.hasExpired())
            throw Error(Text::tr("Another program holds the demo's sandbox, but does not serve it."));
    }
    m_addressFile.remove();
    serve(workspace, realTime);
    if (m_addressFile.open(QIODevice::WriteOnly))
        m_addressFile.write(m_address.toEncoded());
    m_addressFile.close();
}

void DemoSandbox::serve(const Workspace& workspace, const Clock& realTime)
{
    auto server = std::make_unique<sandbox::Server>(0, 0, realTime);
    server->keepIn(demoAccountFile(workspace));
    // The same address each time, so that code can be pointed at it once.
    m_address = m_served.emplace(std::move(server), QList<quint16>{usualSandboxPort + 1, 0}).address();
}

DemoSandbox::~DemoSandbox()
{
    if (m_served)
        m_addressFile.remove();
}

void DemoSandbox::sendWebhooksTo(quint16 port)
{
    const QUrl url(port == 0 ? QString() : QString("http://127.0.0.1:%1/stripe/webhook").arg(port));
    if (m_served)
        m_served->sendWebhooksTo(url, webhookSecret.inDemo.toUtf8());
}

} // namespace billhook
