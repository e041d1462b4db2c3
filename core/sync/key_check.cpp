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
            findPlaceFor({key, stripe::accountIn(reply), stripe::modeOfKey(key)});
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
