#pragma once

#include "billing/access.h"
#include "workbench/check/options.h"
#include "workbench/http_sender.h"
#include "workbench/player.h"

namespace billhook::workbench {

/// What an app says of one user.
struct ReportedTier {
    QString word{}; ///< As the app put it.
    QString tier{}; ///< Empty if that word means no tier.
    bool knowsUser = true;

    /// Also where only the app's own clock could tell, which a sandbox cannot move.
    bool fits(const Access& access) const;
    QString text() const;
};

/// Asks the developer's app. What keeps it from answering is an Error.
class AppProbe {
public:
    /// Throws an Error if the order names no way to ask.
    AppProbe(JobContext& context, HttpSender& sender, const CheckOptions& options, App app);

    /// Each trial has a user of its own, so that none is misled by what an earlier one left.
    QString newUserId() const;
    /// For apps that only update users they know.
    void createUser(const Player& player);
    ReportedTier reportedTierOf(const Player& player);

private:
    SendResult ask(const QUrl& url, const QByteArray& body = {});
    std::optional<QString> wordFromStatus(const Player& player);

    JobContext& m_context;
    HttpSender& m_sender;
    const CheckOptions& m_options;
    App m_app;
    std::optional<UsersTable> m_table;
};

} // namespace billhook::workbench
