#include "sync/key_check.h"

#include "runtime/opening.h"
#include "runtime/threads/and_then.h"
#include "store/sync_state.h"
#include "stripe/reads.h"
#include "workspace/secrets.h"

namespace billhook {

void KeyCheck::start(const QString& key)
{
    const auto fail = [this](const QString& cause) { emit failed(cause); };
    const auto identify = [this, key, fail](const stripe::Reply& reply) {
        try {
            const CheckedKey checked{key, stripe::accountIn(reply), stripe::modeOfKey(key)};
            isRestrictedKey(key) ? findPermissions(checked, reply) : findPlaceFor(checked);
        } catch (const Error& error) {
            fail(error.message());
        }
    };
    try {
        stripe::modeOfKey(key); // what is no key is not sent anywhere
        m_client = std::make_unique<stripe::Client>(stripe::Credentials{stripe::apiBase(), key},
                                                    m_engine.realClock(), stripe::interactiveRetries);
        whenDone(m_client->send(stripe::accountRequest()), this, identify, fail);
    } catch (const Error& error) {
        fail(error.message());
    }
}

void KeyCheck::findPermissions(const CheckedKey& checked, const stripe::Reply& account)
{
    const auto probe = [checked, account, base = stripe::apiBase(), clock = m_engine.realClock(),
                        isWanted = m_isWanted] {
        CheckedKey probed = checked;
        try {
            stripe::Client client({base, checked.key}, clock, stripe::interactiveRetries);
            probed.missing =
                missingPermissions(client, checked.key, account, [&] { return isWanted->load(); });
        } catch (const Error& error) {
            probed.permissionsProblem = error.message();
        }
        return probed;
    };
    whenDone(inBackground(probe), this, std::bind_front(&KeyCheck::findPlaceFor, this),
             [this](const QString& cause) { emit failed(cause); });
}

void KeyCheck::findPlaceFor(const CheckedKey& checked)
{
    const auto place = [this, checked](const std::optional<Account>& pinned) {
        const Workspace& open = m_engine.workspace();
        const bool fits =
            !open.isDemo() && open.mode() == checked.mode && (!pinned || pinned->id == checked.account.id);
        CheckedKey placed = checked;
        placed.folder =
            fits ? open.folder() : Workspace::folderNamed(checked.account.id + '-' + nameOf(checked.mode));
        emit passed(placed);
    };
    whenDone(m_engine.reader().run(store::pinnedAccount), this, place,
             [this](const QString& cause) { emit failed(cause); });
}

QFuture<void> keepKey(const CheckedKey& checked)
{
    const auto keep = [key = checked.key](const Workspace& workspace) {
        return storeSecret(workspace, stripeKey, key);
    };
    if (Workspace::existsIn(checked.folder))
        return keep(Workspace::open(checked.folder));
    const NewWorkspace details{.name = checked.account.name, .isEncrypted = checked.mode == Mode::Live};
    return andThen<void>(createWorkspace(Workspace::plan(checked.folder, checked.mode, details)), keep);
}

} // namespace billhook
