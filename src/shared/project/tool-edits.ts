/** Edits of the tools. Checking the result is left to `validateInstance`. */
import type { Instance, Job, Tool } from '../model/instance'
import { withoutEmpty } from '../model/without-empty'

/** The jobs that need each of the shop's tools. */
export function jobsByTool({ jobs, tools = [] }: Instance): Map<string, Job[]> {
  const users = new Map(tools.map(({ id }): [string, Job[]] => [id, []]))
  for (const job of jobs) for (const tool of job.tools ?? []) users.get(tool)?.push(job)
  return users
}

export function addTool(instance: Instance, tool: Tool): Instance {
  return { ...instance, tools: [...(instance.tools ?? []), tool] }
}

/** The jobs that need it follow a new id. */
export function changeTool(instance: Instance, id: string, changes: Partial<Tool>): Instance {
  const follow = (job: Job): Job =>
    changes.id !== undefined && job.tools?.includes(id)
      ? { ...job, tools: job.tools.with(job.tools.indexOf(id), changes.id) }
      : job
  return {
    ...instance,
    tools: instance.tools?.map((tool) => (tool.id === id ? { ...tool, ...changes } : tool)),
    jobs: instance.jobs.map(follow),
  }
}

/** The jobs that needed it no longer do. */
export function removeTool(instance: Instance, id: string): Instance {
  const without = (job: Job): Job =>
    job.tools?.includes(id) ? withoutEmpty({ ...job, tools: job.tools.filter((tool) => tool !== id) }) : job
  const { tools = [], ...rest } = instance
  return {
    ...rest,
    ...withoutEmpty({ tools: tools.filter((tool) => tool.id !== id) }),
    jobs: instance.jobs.map(without),
  }
}
