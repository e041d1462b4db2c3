#pragma once

#include "billing/access.h"
#include "workbench/check/options.h"
#include "workbench/http_sender.h"
#include "workbench/player.h"

namespace billhook::workbench {

/// The tier that an app reports for one user.
struct ReportedTier {
    QString word{}; ///< The app's own name for the tier.
    QString tier{}; ///< Empty if `word` maps to no tier.
    bool knowsUser = true;

    /// Whether the tier matches `access`. In arrears the subscription's tier or "grace" also matches, since
    /// grace ends by the app's own clock, which a sandbox cannot move.
    bool fits(const Access& access) const;
    QString text() const;
};

/// Asks the developer's app for a user's tier. Throws an Error if the app cannot answer.
class AppProbe {
public:
    /// Throws an Error if the options give no way to ask the app.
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
