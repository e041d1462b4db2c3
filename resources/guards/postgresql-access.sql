-- Each user's access, for apps and analysts. They rely on these columns, so only add to the end.
-- A user's access is in the summary of each of their customers, so any of those rows will do.
CREATE OR REPLACE VIEW access AS
(
    SELECT DISTINCT ON (member.app_id, member.user_id)
        member.app_id, member.user_id, member.tier, member.state, member.is_founder = 1 AS is_founder,
        to_timestamp(member.period_end) AS current_period_end,
        COALESCE(customers.valid_until > clock.now, TRUE) AND customers.problem IS NULL AS is_current
    FROM memberships AS member JOIN customers ON customers.id = member.customer_id,
        (SELECT extract(epoch FROM now()) + COALESCE(MAX(value::bigint), 0) AS now
         FROM settings WHERE name = 'clock_lead') AS clock
    WHERE member.app_id IS NOT NULL AND member.user_id IS NOT NULL
    ORDER BY member.app_id, member.user_id, is_current, member.customer_id
) UNION ALL (
    -- Users with a grant and no customer have no customer summary. The highest tier counts.
    SELECT DISTINCT ON (grants.app_id, grants.user_id)
        grants.app_id, grants.user_id, grants.tier, 'active', FALSE, NULL, TRUE
    FROM grants, settings,
        jsonb_array_elements((CASE settings.name WHEN 'apps' THEN settings.value END)::jsonb -> 'apps') AS app,
        jsonb_array_elements(app -> 'tiers') WITH ORDINALITY AS tiers (tier, rank)
    WHERE app ->> 'id' = grants.app_id AND tiers.tier ->> 'id' = grants.tier
        AND grants.ends > (SELECT extract(epoch FROM now()) + COALESCE(MAX(value::bigint), 0)
                           FROM settings WHERE name = 'clock_lead')
        AND NOT EXISTS (SELECT FROM memberships WHERE app_id = grants.app_id AND user_id = grants.user_id)
    ORDER BY grants.app_id, grants.user_id, tiers.rank DESC
);
